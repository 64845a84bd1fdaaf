import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, enclosing, type SyntaxNode } from "../../../syntax.ts";
import { hasPointerReceiver, methodNamed } from "../../lookups/members.ts";
import { calleeName, callTaking } from "../../lookups/signatures.ts";
import { conversionOf, staticType } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { shapeOf, spelledOut } from "../../lookups/type-definitions.ts";

function printsByMethod(root: SyntaxNode, type: string | undefined): boolean {
  const method = methodNamed(root, type, "String");
  return (
    shapeOf(root, type) === "basic" &&
    method !== undefined &&
    !hasPointerReceiver(method) &&
    !methodNamed(root, type, "Error")
  );
}

function dropConversion({ call }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  const has = staticType(operand);
  if (!call || !operand || !has || !callTaking(call) || !printsByMethod(root, has) || type !== spelledOut(root, has))
    return undefined;
  // Inside String itself, the conversion is what stops the recursion.
  if (enclosing(call, "method_declaration") || !/^fmt\.Print(ln)?$/.test(calleeName(callTaking(call))))
    return undefined;
  return {
    replacements: [replace(call, operand.text)],
    before: `${quoted(call)} is a plain ${quoted(type)}, which has no \`String\` method for \`fmt\` to call.`,
    after: `${quoted(operand)} has type ${quoted(has)}, so \`fmt\` calls its \`String\` method.`,
  };
}

export const rule: Rule = {
  title: "Methods belong to the type, not the value",
  text: "A converted value has the methods of its new type only. As a plain `int` or `string`, it has no `String` method, so `fmt` prints it in the default way.",
  link: "https://go.dev/ref/spec#Method_sets",
  terms: ["Stringer", "String()", "String method"],
  edits: [
    {
      query: "(call_expression) @call",
      expects: "other-output",
      change: dropConversion,
      example: {
        code: 'type level int\nfunc (level) String() string { return "low" }\nvar l level\nfmt.Println(int(l))',
        becomes: "Println(l)",
      },
    },
  ],
};
