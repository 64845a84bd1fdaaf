import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeName } from "../../lookups/signatures.ts";
import { addressed } from "../../lookups/static-types.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";

function sides(value: SyntaxNode): Sides {
  return {
    sound: `\`Elem\` follows the pointer to ${quoted(value)} itself, which is addressable and so can be set.`,
    broken: `${quoted(`reflect.ValueOf(${value.text})`)} holds only a copy of ${quoted(value)}, which is not addressable and so can't be set.`,
  };
}

function passCopy({ outer, call, method }: Captures): Change | undefined {
  const value = addressed(argumentsOf(call)[0]);
  if (!outer || !value || calleeName(call) !== "reflect.ValueOf" || method?.text !== "Elem") return undefined;
  return breaking([replace(outer, `reflect.ValueOf(${value.text})`)], sides(value));
}

function passPointer({ call, value }: Captures): Change | undefined {
  if (!call || !value || calleeName(call) !== "reflect.ValueOf") return undefined;
  return mending([replace(call, `reflect.ValueOf(&${value.text}).Elem()`)], sides(value));
}

export const rule: Rule = {
  title: "Reflection sets only addressable values",
  text: "`reflect.ValueOf(x)` holds a copy of `x`, so setting it panics. To change a variable, pass a pointer to it and call `Elem`.",
  link: "https://pkg.go.dev/reflect#Value.CanSet",
  terms: ["CanSet", "settab", "addressab", "Elem"],
  panic: /reflect.* using unaddressable value/,
  edits: [
    {
      query:
        "(call_expression function: (selector_expression operand: (call_expression) @call field: (_) @method)) @outer",
      expects: "panics",
      change: passCopy,
      example: { code: "n := 1\nreflect.ValueOf(&n).Elem().SetInt(2)\nfmt.Println(n)", becomes: "ValueOf(n)" },
    },
    {
      query: "(call_expression arguments: (argument_list (identifier) @value)) @call",
      expects: "runs",
      change: passPointer,
      example: { code: "n := 1\nreflect.ValueOf(n).SetInt(2)\nfmt.Println(n)", becomes: "ValueOf(&n).Elem()" },
    },
  ],
};
