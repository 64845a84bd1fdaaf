import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";
import { hasWord } from "../../names.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const spot = wordAt(field(node, "function"), "Promise.race", "Promise.any");
  // With no rejection, the two differ only in how many turns they take.
  if (!hasWord(node.tree.rootNode, "reject", "rej", "throw")) return undefined;
  return (
    spot && {
      ...spot,
      first: "`Promise.race` follows whichever promise settles first, and here that one rejects.",
      second:
        "`Promise.any` passes over rejections, and takes the first promise that is fulfilled. It rejects only if all of them do.",
    }
  );
}

export const rule: Rule = {
  title: "`race` takes the first to settle, and `any` the first to succeed",
  text: "`Promise.race` rejects if the first promise to settle does. `Promise.any` waits for one that is fulfilled.",
  link: mdn("Global_Objects/Promise/any"),
  terms: ["Promise.race", "Promise.any"],
  edits: twoWays("call_expression", "other-output", sidesAt, [
    "Promise.race([Promise.reject(1), 2]).then(console.log, console.log);",
    ".race",
    ".any",
  ]),
};
