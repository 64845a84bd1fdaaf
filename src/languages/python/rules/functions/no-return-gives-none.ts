import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { called, definitionOf, isGenerator, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { argumentsOf, callAround, callsTo } from "../../lookups/values.ts";
import { readsIn } from "../../names.ts";
import { calleeOf, expressionOf, hasValue } from "../../results.ts";

function isPrinted(call: SyntaxNode): boolean {
  const variable = call.parent?.type === "assignment" ? field(call.parent, "left") : undefined;
  const uses = variable ? readsIn(call.tree.rootNode, variable.text) : [call];
  return uses.some((use) => calleeOf(callAround(use)) === "print");
}

export const rule: Rule = {
  title: "A function with no return gives None",
  text: "A function that ends without `return` gives `None`. Neither its last expression nor what it prints is its result.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#defining-functions",
  terms: ["None", "return"],
  edits: [
    edit(
      "other-output",
      "(call) @it",
      ["def double(n):\n    print(n * 2)\nprint(double(2))", "return n * 2"],
      ({ it, root }) => {
        const definition = definitionOf(it);
        const last = expressionOf(statementsIn(definition).at(-1));
        const [printed, more] = calleeOf(last) === "print" ? argumentsOf(last) : [];
        if (!definition || !last || more || hasValue(it) || isGenerator(definition) || !isPrinted(it)) return undefined;
        if (
          statementsIn(definition).length > 2 ||
          callsTo(root, "print").length > 2 ||
          (last.type === "call" && !printed)
        )
          return undefined;
        const deed = printed ? `prints ${q(printed)}` : `works out ${q(last)}`;
        return avoiding([replace(last, `return ${(printed ?? last).text}`)], {
          trapped: `${called(definition)} ${deed} but has no \`return\`, so ${q(it)} gives \`None\`, and that is printed.`,
          safe: `${called(definition)} returns ${q(printed ?? last)}, so that is the value of ${q(it)}, and it is printed once.`,
        });
      },
    ),
    edit(
      "other-output",
      "(expression_statement (call arguments: (_ . (call) @call .)) @it)",
      ['def show(n):\n    print("n", n)\nprint(show(2))', "\nshow(2)"],
      ({ it, call, root }) => {
        const [only, more] = statementsIn(definitionOf(call));
        const inner = expressionOf(only);
        // With one value to print, returning it is the better twin.
        const printsSeveral = calleeOf(inner) === "print" && argumentsOf(inner).length > 1;
        if (calleeOf(it) !== "print" || more || !printsSeveral || callsTo(root, "print").length > 2) return undefined;
        const start = `${q(calleeOf(call))} prints for itself and has no \`return\`, so ${q(call)} gives \`None\``;
        return avoiding([replace(it, call.text)], {
          trapped: `${start}, which the outer \`print\` then shows.`,
          safe: `${start}, but nothing prints that result.`,
        });
      },
    ),
  ],
};
