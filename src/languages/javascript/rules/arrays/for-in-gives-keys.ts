import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { isWritten, nodesOf } from "../../names.ts";
import { statementsOf } from "../../sketch.ts";

function sidesAt(loop: SyntaxNode): Sides | undefined {
  const [name, list] = [field(loop, "left"), field(loop, "right")];
  const spot = wordAt(field(loop, "operator"), "in", "of");
  const isIndexed = field(loop, "body")?.text.includes(`[${name?.text}]`);
  if (!spot || name?.type !== "identifier" || kindOf(list) !== "array" || isIndexed) return undefined;
  if (!spot.isFirst && !/\bfor \(.* in /.test(loop.tree.rootNode.text) && statementsOf(loop.tree.rootNode).length > 2)
    return undefined;
  const named = nodesOf(loop.tree.rootNode, "member_expression").find(
    (each) =>
      isWritten(each) &&
      field(each, "property")?.text !== "length" &&
      [list?.text, "Array.prototype", "Object.prototype"].includes(field(each, "object")?.text),
  );
  return {
    ...spot,
    first: `\`for...in\` goes over the keys of ${quoted(list)}, so ${quoted(name)} is each index in turn, as a string.${named ? ` ${quoted(field(named, "property"))} is an enumerable key too, so it comes after them.` : ""}`,
    second: `\`for...of\` goes over the elements of ${quoted(list)}, so ${quoted(name)} is each value in turn.`,
  };
}

export const rule: Rule = {
  title: "`for...in` gives keys, and `for...of` gives values",
  text: "`for...in` lists an object's enumerable keys as strings, an array's indexes too. `for...of` lists what the object yields.",
  link: mdn("Statements/for...of#difference_between_for...of_and_for...in"),
  terms: ["for...in", "for..in", "for-in", "for in"],
  everyday: true,
  edits: twoWays("for_in_statement", "other-output", sidesAt, [
    "for (const n in [7, 8]) console.log(n + 1);",
    "n in",
    "n of",
  ]),
};
