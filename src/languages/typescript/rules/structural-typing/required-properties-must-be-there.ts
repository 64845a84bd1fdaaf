import { argumentsOf } from "../../../javascript/lookups/calls.ts";
import { memberCalled, originOf } from "../../../javascript/lookups/values.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, propertiesCalled } from "../../lookups/declarations.ts";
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

const SAMPLES: Record<string, string> = { string: '""', number: "0", boolean: "true" };

function supplied(node: SyntaxNode, { fault, root }: Complaint): Change | undefined {
  const [, key = "", wanted] =
    /Property '(\w+)' is missing in type '.*' but required in type '(.*)'/.exec(fault.message) ?? [];
  const literal = argumentsOf(node)
    .map((each) => originOf(each))
    .find((each) => each.type === "object" && !memberCalled(each, key));
  const sample = SAMPLES[annotationOf(propertiesCalled(root, key)[0])?.text ?? ""];
  if (!literal?.firstChild || !sample) return undefined;
  return {
    replacements: [insertAfter(literal.firstChild, ` ${key}: ${sample},`)],
    before: `${quoted(wanted)} requires ${quoted(key)}, and the object passed in ${quoted(node)} has no such property. A value may have more than its type asks for, but never less.`,
    after: `The object now has ${quoted(key)}, which ${quoted(wanted)} requires. Only the shape counts, so it need not be declared as that type.`,
  };
}

export const rule: Rule = {
  title: "A value must have every required property",
  text: "Types are compared by their members. One fits another if it has at least all the members that the other requires.",
  link: handbook("type-compatibility.html#starting-out"),
  terms: ["structural", "missing", "optional"],
  error: {
    codes: ["TS2741", "TS2345", "TS2322", "TS2420"],
    message: /^(?![\s\S]*Types of parameters)[\s\S]*Property '\w+' is missing/,
  },
  edits: [
    mending("call_expression", supplied, [
      "function fill(pen: { ink: number }) {}\nconst cup = { size: 1 };\nfill(cup);",
      "ink: 0",
    ]),
    mending("program", change, ["interface Pen { ink: number; cap: number }\nconst pen: Pen = { ink: 1 };", "cap?"]),
  ],
};
