import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { argumentsOf, calleeName, callTaking } from "../../lookups/signatures.ts";
import { staticType } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { bareName, definitionOf } from "../../lookups/type-definitions.ts";

function toOtherQuestion({ argument }: Captures, { root }: Subject): Change | undefined {
  if (!argument || !/^fmt\.Print(ln)?$/.test(calleeName(callTaking(argument)))) return undefined;
  const selector = field(argument, "function");
  const asksKind = field(selector, "field")?.text === "Kind";
  const call = asksKind ? field(selector, "operand") : argument;
  const [value] = argumentsOf(call);
  if (!call || calleeName(call) !== "reflect.TypeOf" || !definitionOf(root, bareName(staticType(value) ?? "")))
    return undefined;
  const kind = `\`Kind\` gives only the sort of type that ${quoted(value)} has underneath, without its declared name.`;
  const type = `${quoted(call)} is the exact type, which prints with its package and declared name.`;
  return {
    replacements: [replace(argument, asksKind ? call.text : `${call.text}.Kind()`)],
    before: asksKind ? kind : type,
    after: asksKind ? type : kind,
  };
}

export const rule: Rule = {
  title: "A Kind is not a Type",
  text: "`reflect.TypeOf` gives a value's exact type, such as `main.level` or `main.box[int]`, never that of an interface around it. Its `Kind` is only the category of the underlying type, such as `int`, `struct` or `ptr`.",
  link: "https://pkg.go.dev/reflect#Kind",
  terms: ["Kind", "TypeOf"],
  edits: [
    {
      query: "(argument_list (call_expression) @argument)",
      expects: "other-output",
      change: toOtherQuestion,
      example: { code: "type level int\nfmt.Println(reflect.TypeOf(level(1)))", becomes: ".Kind()" },
    },
  ],
};
