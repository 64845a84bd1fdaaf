import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { propertiesCalled } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(root: SyntaxNode, { fault }: Complaint): Change | undefined {
  const [, key, given, wanted] =
    /Property '(\w+)' is missing in type '(.*)' but required in type '(.*)'/.exec(fault.message) ?? [];
  const name = field(propertiesCalled(root, key)[0], "name");
  if (!name) return undefined;
  return {
    replacements: [insertAfter(name, "?")],
    before: `${quoted(wanted)} requires ${quoted(key)}, and ${quoted(given)} has no such property. A value may have more than its type asks for, but never less.`,
    after: `${quoted(key)} is optional, so ${quoted(given)} has all that is required. Only the shape counts, not what the type is called.`,
  };
}

export const rule: Rule = {
  title: "A value must have every required property",
  text: "Types are compared by their members. One fits another if it has at least all the members that the other requires.",
  link: handbook("type-compatibility.html#starting-out"),
  terms: ["structural", "missing", "optional"],
  error: { codes: ["TS2741", "TS2345", "TS2322", "TS2420"], message: /Property '\w+' is missing/ },
  edits: [
    mending("program", change, ["interface Pen { ink: number; cap: number }\nconst pen: Pen = { ink: 1 };", "cap?"]),
  ],
};
