import { argumentsOf } from "../../../javascript/lookups/calls.ts";
import { memberCalled, originOf } from "../../../javascript/lookups/values.ts";
import { quoted, sentences } from "../../../javascript/lookups/wording.ts";
import { bindingAt } from "../../../javascript/names.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, definitionOf, propertiesCalled, SAMPLES } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(root: SyntaxNode, { fault, names: [first = "", second = ""] }: Complaint): Change | undefined {
  const [, key, given, wanted] =
    /Property '(\w+)' is missing in type '(.*)' but required in type '(.*)'/.exec(fault.message) ?? [];
  const name = field(propertiesCalled(root, key)[0], "name");
  const [source, target] = fault.code === "TS2741" ? [given, wanted] : [first, second];
  const areArrays = source === `${given}[]` && target === `${wanted}[]`;
  // Inside a function type or a generic one, why the two types are compared at all would go unexplained.
  if (!name || !given || !(source === given || areArrays)) return undefined;
  const isLiteral = given.startsWith("{");
  const value = isLiteral ? "the object" : quoted(given);
  const step = areArrays
    ? `${quoted(source)} fits ${quoted(target)} only if its elements do.`
    : target !== wanted &&
      definitionOf(bindingAt(target ?? "", name)?.name)?.type === "intersection_type" &&
      `${quoted(target)} is an intersection, so it needs all that ${quoted(wanted)} does.`;
  return {
    replacements: [insertAfter(name, "?")],
    before: sentences(step, `${quoted(wanted)} requires ${quoted(key)}, and ${value} has no such property.`),
    after: sentences(
      step,
      `The \`?\` makes ${quoted(key)} optional in ${quoted(wanted)}, so ${value} fits without it.`,
      !isLiteral && fault.code !== "TS2420" && "Only the members count, not what the type is called.",
    ),
  };
}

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
    before: `${quoted(wanted)} requires ${quoted(key)}, and the object passed in ${quoted(node)} has no such property.`,
    after: `The object has ${quoted(key)}, which ${quoted(wanted)} requires. Only the shape counts, so it need not be declared as that type.`,
  };
}

export const rule: Rule = {
  title: "A value must have every required property",
  text: "A value fits an object type only if it has every property that the type requires. A property that is marked with `?` may be left out.",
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
