import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { propertiesCalled } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(root: SyntaxNode, { fault }: Complaint): Change | undefined {
  const key = /(?:private property|Property) '(\w+)'/.exec(fault.message)?.[1];
  const modifiers = propertiesCalled(root, key).flatMap((each) => hasKeyword(each, "private") ?? []);
  const [, closed, open] = /is private in type '(.*)' but not in type '(.*)'/.exec(fault.message) ?? [];
  return {
    replacements: modifiers.map((each) => replace(each, "public")),
    before: `${closed ? `${quoted(key)} is private in ${quoted(closed)} but not in ${quoted(open)}` : `Each class declares a private ${quoted(key)} of its own`}, and a private member matches only the very same declaration. Having the same name and type is not enough.`,
    after: `With ${quoted(key)} public, the types are compared by shape alone, and they match although they are declared apart.`,
  };
}

export const rule: Rule = {
  title: "A private member ties a type to its class",
  text: "Classes are compared by shape, except that a private or protected member must come from the same declaration.",
  link: handbook("type-compatibility.html#private-and-protected-members-in-classes"),
  terms: ["private", "nominal"],
  error: { codes: ["TS2322", "TS2345"], message: /separate declarations of a private|is private in type/ },
  edits: [
    mending("program", change, [
      "class Pen { private id = 1; }\nclass Cup { private id = 1; }\nconst pen: Pen = new Cup();",
      "public id",
    ]),
  ],
};
