import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { field } from "../../../syntax.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";

const EQUALITY = /incomparable types in type set|missing comparable constraint/;
const ORDER = /cannot use operator [<>]|operator \+ not defined/;

function sides(names: SyntaxNode | undefined, strong: string, weak: string): Sides {
  const isKey = names?.tree.rootNode
    .descendantsOfType("map_type")
    .some((map) => field(map, "key")?.text === names.text);
  const operation =
    strong === "comparable"
      ? `can be compared with \`==\`${isKey ? ", as the keys of a map must be" : ""}`
      : "has `<`, `>` and `+`";
  return {
    sound: `${quoted(names)} is constrained by ${quoted(strong)}, and every type in that ${operation}.`,
    broken: `${quoted(names)} is constrained only by ${quoted(weak)}, and not every type in that ${operation}.`,
  };
}

function weaken({ name, constraint }: Captures): Change | undefined {
  const weak = { comparable: "any", "cmp.Ordered": "comparable" }[constraint?.text ?? ""];
  return constraint && weak ? breaking([replace(constraint, weak)], sides(name, constraint.text, weak)) : undefined;
}

function strengthen({ name, constraint }: Captures, { faults }: Subject): Change | undefined {
  if (!constraint || !["any", "interface{}", "comparable"].includes(constraint.text)) return undefined;
  const needs = (pattern: RegExp): boolean => faults.some(({ message }) => pattern.test(message));
  const strong = needs(ORDER) ? "cmp.Ordered" : needs(EQUALITY) && "comparable";
  return strong ? mending([replace(constraint, strong)], sides(name, strong, constraint.text)) : undefined;
}

function same(constraint: string): string {
  return `func same[T ${constraint}](a, b T) bool { return a == b }\nfmt.Println(same(1, 2))`;
}

const query = "(type_parameter_declaration . name: (_) @name type: (_) @constraint)";

export const rule: Rule = {
  title: "A type parameter allows only what its constraint does",
  text: "A generic body is checked once, against the constraint, not against the types that callers pass. An operation is allowed only if every type in the constraint supports it.",
  link: "https://go.dev/ref/spec#Type_constraints",
  terms: ["comparable", "Ordered", "constraint"],
  error: {
    codes: [
      "UndefinedOp",
      "IncomparableMapKey",
      "InvalidLen",
      "NonSliceableOperand",
      "InvalidRangeExpr",
      "InvalidMinMaxOperand",
      "InvalidCall",
    ],
    message:
      /incomparable types in type set|missing comparable constraint|type parameter \w+ cannot use operator|of type \w+ constrained by/,
  },
  edits: [
    { query, expects: "fails", change: weaken, example: { code: same("comparable"), becomes: "[T any]" } },
    { query, expects: "compiles", change: strengthen, example: { code: same("any"), becomes: "[T comparable]" } },
  ],
};
