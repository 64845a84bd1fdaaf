import { calleeOf } from "../../../javascript/lookups/calls.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { declaredName } from "../../lookups/declarations.ts";
import { handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode): Change | undefined {
  const name = calleeOf(node);
  const [signature] = nodesOf(node.tree.rootNode, "function_signature").filter((each) => declaredName(each) === name);
  const implementation = nodesOf(node.tree.rootNode, "function_declaration").find(
    (each) => declaredName(each) === name,
  );
  const body = field(implementation, "body");
  if (!signature || !implementation || !body) return undefined;
  const result = field(implementation, "return_type") ? "" : field(signature, "return_type")?.text;
  return {
    replacements: [
      insertBefore(
        implementation,
        `${implementation.text.slice(0, body.startIndex - implementation.startIndex)}${result};\n`,
      ),
    ],
    before: `${quoted(node)} would fit the implementation of ${quoted(name)}, but callers see only the overloads above it, and it fits no single one of those.`,
    after: `The implementation's signature is repeated as an overload, so callers can see it, and ${quoted(node)} fits that.`,
  };
}

export const rule: Rule = {
  title: "An implementation's signature can't be called",
  text: "A call of an overloaded function must match one of its overloads. The signature that has the body is hidden.",
  link: handbook("2/functions.html#overload-signatures-and-the-implementation-signature"),
  terms: ["overload"],
  error: {
    codes: ["TS2575", "TS2769", "TS2554", "TS2345"],
    where: (root) => nodesOf(root, "function_signature").some(({ parent }) => parent?.type !== "ambient_declaration"),
  },
  edits: [
    mending("call_expression", change, [
      "function pad(word: string): void;\nfunction pad(word?: string) {}\npad();",
      "(word?: string): void;",
    ]),
  ],
};
