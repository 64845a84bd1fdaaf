import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, type SyntaxNode } from "../../../syntax.ts";
import { called, definitionOf, isGenerator } from "../../lookups/definitions.ts";
import { avoiding, edit, q, statementOf } from "../../lookups/edits.ts";
import { callAround, callsTo } from "../../lookups/values.ts";
import { readsIn } from "../../names.ts";
import { calleeOf, ownNodes } from "../../results.ts";

/** How far these uses of a generator take its body. */
function progress(name: SyntaxNode, uses: SyntaxNode[]): string {
  if (uses.length === 0) return `Nothing asks ${q(name)} for an item, so it never starts.`;
  const isOneStep = (use: SyntaxNode): boolean =>
    callAround(use)?.text === `next(${name.text})` &&
    statementOf(use).parent?.type === "module" &&
    !enclosing(use, "list_comprehension", "for_statement", "while_statement", "lambda");
  if (!uses.every(isOneStep))
    return `That goes on only when an item is asked of ${q(name)}, and each time it pauses at the next \`yield\`.`;
  return uses.length === 1
    ? `The one ${q(`next(${name.text})`)} runs it as far as the first \`yield\`, where it stays paused.`
    : `Each of the ${uses.length} calls of \`next\` runs it as far as one more \`yield\`, and there it stays paused.`;
}

export const rule: Rule = {
  title: "A generator runs only as far as it is asked",
  text: "Calling a generator function runs none of its body. Each `next` runs it up to the next `yield`, where it pauses.",
  link: "https://docs.python.org/3/reference/expressions.html#yield-expressions",
  terms: ["yield", "generator", "lazy"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (call) @it)",
      ['def steps():\n    print("a")\n    yield 1\n    print("b")\ng = steps()\nnext(g)', "iter(list(steps()))"],
      ({ it, name }) => {
        const definition = definitionOf(it);
        if (
          !definition ||
          !isGenerator(definition) ||
          callsTo(definition, "print").length === 0 ||
          ownNodes(definition, "while_statement").length > 0
        )
          return undefined;
        const uses = readsIn(it.tree.rootNode, name.text);
        const nexts = uses.filter((use) => calleeOf(callAround(use)) === "next");
        return avoiding([replace(it, nexts.length > 0 ? `iter(list(${it.text}))` : `list(${it.text})`)], {
          trapped: `Calling ${called(definition)} runs none of its body. ${progress(name, uses)}`,
          safe: `\`list\` runs ${called(definition)} to its end at once, so all its prints happen there${uses.length > 0 ? `, and ${q(name)} only hands out the stored items` : ""}.`,
        });
      },
    ),
  ],
};
