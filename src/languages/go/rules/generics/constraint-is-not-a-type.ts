import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A constraint is not a type for variables",
  text: "An interface that lists types, or is or embeds `comparable`, can be used only as a constraint. No variable, field or parameter can have it as its type.",
  link: "https://go.dev/ref/spec#General_interfaces",
  terms: ["constraint", "union", "sum type"],
  error: { codes: ["MisplacedConstraintIface"] },
  example: "type number interface{ int | float64 }\nvar n number",
};
