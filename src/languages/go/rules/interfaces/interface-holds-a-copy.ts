import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isWritten } from "../../lookups/indirection.ts";
import { addressed, shapeOfValue } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { wantedInterface } from "../../lookups/wanted-type.ts";
import { declarationOf, usesOf } from "../../names.ts";

function toOtherHolding({ name, value }: Captures, fromPointer: boolean): Change | undefined {
  const holder = declarationOf(name);
  const source = fromPointer ? addressed(value) : value;
  const variable = source?.type === "identifier" ? declarationOf(source) : undefined;
  if (!holder || !value || !source || !variable || !wantedInterface(value) || !isWritten(variable)) return undefined;
  if (shapeOfValue(source) !== "struct" && shapeOfValue(source) !== "basic") return undefined;
  // Printing or asserting the interface would show the pointer itself.
  const uses = usesOf(holder).filter(({ id }) => id !== name?.id);
  if (!uses.every(({ parent }) => parent?.type === "selector_expression")) return undefined;
  const byPointer = `${quoted(name)} holds a pointer to ${quoted(source)}, so its methods see later changes to ${quoted(source)}.`;
  const byValue = `${quoted(name)} holds a copy of ${quoted(source)} made when it was stored, so later changes to ${quoted(source)} don't reach it.`;
  return {
    replacements: [replace(value, fromPointer ? source.text : `&${source.text}`)],
    before: fromPointer ? byPointer : byValue,
    after: fromPointer ? byValue : byPointer,
  };
}

function holding(value: string): string {
  return `type getter interface{ get() int }
type box struct{ n int }
func (b box) get() int { return b.n }
b := box{1}
var g getter = ${value}
b.n = 2
fmt.Println(g.get())`;
}

const query = `[
  (var_spec name: (_) @name value: (expression_list . (_) @value .))
  (assignment_statement left: (expression_list . (identifier) @name .) right: (expression_list (_) @value))]`;

export const rule: Rule = {
  title: "An interface holds a copy",
  text: "Storing a value in an interface copies it, as any assignment does. To share a variable with the interface, store a pointer to it.",
  link: "https://go.dev/doc/faq#pass_by_value",
  terms: ["holds a copy", "stores a copy", "boxed", "dynamic value"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherHolding(captures, true),
      example: { code: holding("&b"), becomes: "getter = b" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherHolding(captures, false),
      example: { code: holding("b"), becomes: "getter = &b" },
    },
  ],
};
