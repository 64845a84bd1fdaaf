import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isWritten, receiverOf, withOtherReceiver } from "../../lookups/indirection.ts";
import { hasPointerReceiver, isInterfaceMethod, methodNamed } from "../../lookups/members.ts";
import { staticType } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";

function toOtherReceiver({ selector, operand, name }: Captures, fromPointer: boolean): Change | undefined {
  if (!selector || !name) return undefined;
  const root = name.tree.rootNode;
  const method = methodNamed(root, staticType(operand), name.text);
  const receiver = receiverOf(method);
  const replacements = withOtherReceiver(method);
  if (!receiver || !replacements || fromPointer !== hasPointerReceiver(method)) return undefined;
  // Each of these would let the receiver's kind change the output in another way.
  const isDeferred = root.descendantsOfType("defer_statement").length > 0;
  if (isWritten(receiver) || isDeferred || isInterfaceMethod(root, name.text) || /^(String|Error)$/.test(name.text))
    return undefined;
  const byPointer = `${quoted(name)} has a pointer receiver, so ${quoted(selector)} keeps a pointer, and a later call reads what that points to as it is by then.`;
  const byValue = `${quoted(name)} has a value receiver, so ${quoted(selector)} copies the receiver at once, and calling it later misses the changes made since.`;
  return { replacements, before: fromPointer ? byPointer : byValue, after: fromPointer ? byValue : byPointer };
}

function reader(receiver: string): string {
  return `type box struct{ n int }\nfunc (b ${receiver}) get() int { return b.n }\nb := box{1}\nget := b.get\nb.n = 2\nfmt.Println(get())`;
}

const SELECTOR = "(selector_expression operand: (identifier) @operand field: (_) @name) @selector";
const query = `[(expression_list ${SELECTOR}) (argument_list ${SELECTOR})]`;

export const rule: Rule = {
  title: "A method value binds its receiver at once",
  text: "`x.m` without a call evaluates the receiver and saves it. For a value receiver that is a copy of the value as it is then, even if `x` is a pointer; for a pointer receiver it is a pointer.",
  link: "https://go.dev/ref/spec#Method_values",
  terms: ["method value", "bound method", "binds"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, true),
      example: { code: reader("*box"), becomes: "(b box)" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, false),
      example: { code: reader("box"), becomes: "(b *box)" },
    },
  ],
};
