import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { INITIALISED } from "../../lookups/variable-uses.ts";

function assign({ statement, name, value }: Captures, { faults }: Subject): Change | undefined {
  if (!statement || !name || !value || !functionAround(name) || !isBlamed(name, faults)) return undefined;
  return mending([replace(statement, `${name.text} = ${value.text}`)], {
    sound: `${quoted(`${name.text} = ${value.text}`)} assigns to the ${quoted(name)} that the block already has, and declares nothing.`,
    broken: `${quoted(statement)} declares ${quoted(name)} in a block that already has that name.`,
  });
}

export const rule: Rule = {
  title: "A name is declared once per block",
  text: "A block can declare each name only once, and functions are not overloaded. A function's parameters and results belong to the same block as its body.",
  link: "https://go.dev/ref/spec#Declarations_and_scope",
  terms: ["redeclar", "overload"],
  error: { codes: ["DuplicateDecl"], message: /redeclared in this block/ },
  example: "func show(n int) {\nvar n int\nfmt.Println(n)\n}\nshow(1)",
  edits: [
    {
      query: INITIALISED,
      expects: "compiles",
      change: assign,
      example: { code: "func show(n int) {\nvar n = 2\nfmt.Println(n)\n}\nshow(1)", becomes: "\tn = 2" },
    },
  ],
};
