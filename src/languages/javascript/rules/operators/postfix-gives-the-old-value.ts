import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded } from "../../lookups/calls.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const [operator = "", name = ""] = [field(node, "operator")?.text, field(node, "argument")?.text];
  if (isDiscarded(node) || node.parent?.type === "for_statement") return undefined;
  const [postfix, prefix] = [name + operator, operator + name];
  const old = `${quoted(postfix)} changes ${quoted(name)}, but gives the value that it had before.`;
  const fresh = `${quoted(prefix)} changes ${quoted(name)} first, and gives the new value.`;
  const isElsewhere = (form: string): boolean =>
    nodesOf(node.tree.rootNode, "update_expression").some(({ id, text }) => id !== node.id && text === form);
  return {
    isFirst: node.text === postfix,
    replacements: [replace(node, node.text === postfix ? prefix : postfix)],
    first: sentences(old, isElsewhere(prefix) && fresh),
    second: sentences(fresh, isElsewhere(postfix) && old),
  };
}

export const rule: Rule = {
  title: "`x++` gives the old value",
  text: "`x++` and `++x` both add one to `x`, as `x--` and `--x` subtract one. With the operator last, the result is the value from before, and with it first, the value from after.",
  link: mdn("Operators/Increment"),
  terms: ["postfix", "prefix", "post-increment", "pre-increment", "increment operator"],
  everyday: true,
  edits: twoWays("update_expression", "other-output", sidesAt, [
    "let seat = 4;\nconsole.log(seat++);",
    "seat++",
    "++seat",
  ]),
};
