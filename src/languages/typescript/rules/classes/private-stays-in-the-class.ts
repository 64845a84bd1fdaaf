import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { propertiesCalled } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(root: SyntaxNode, { fault, names: [key, type] }: Complaint): Change | undefined {
  const keyword = propertiesCalled(root, key)
    .map((each) => hasKeyword(each, "private") ?? hasKeyword(each, "protected"))
    .find(Boolean);
  const isInClass = nodesOf(root, "class_body").some((each) => isOnLine(each, fault.line));
  if (!keyword) return undefined;
  const opened = keyword.text === "private" && isInClass ? "protected" : "public";
  return {
    replacements: [replace(keyword, opened)],
    before:
      keyword.text === "private"
        ? `${quoted(key)} is private, so only the body of ${quoted(type)} itself may use it${isInClass ? ", and not even a subclass" : ""}.`
        : `${quoted(key)} is protected, so it can be used in ${quoted(type)} and its subclasses, but not from outside them.`,
    after: `${quoted(key)} is ${opened}, so ${opened === "public" ? "any code" : "a subclass"} may use it.`,
  };
}

export const rule: Rule = {
  title: "`private` and `protected` limit who may use a member",
  text: "A private member is for its own class, and a protected one also for subclasses. Only the compiler enforces that.",
  link: handbook("2/classes.html#member-visibility"),
  terms: ["private", "protected"],
  error: { codes: ["TS2341", "TS2445"] },
  edits: [mending("program", change, ["class Pen { private ink = 1; }\nnew Pen().ink;", "public"])],
};
