import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { isWritten, receiverOf, withOtherReceiver } from "../../lookups/indirection.ts";
import { hasPointerReceiver, receiverType } from "../../lookups/members.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { bareName } from "../../lookups/type-definitions.ts";

/** A nil `*T` needs its type spelt out somewhere other than in a receiver. */
function mayHaveNilPointer(method: SyntaxNode): boolean {
  const pointer = `*${bareName(receiverType(method)?.text ?? "")}`;
  return method.tree.rootNode
    .descendantsOfType(["pointer_type", "unary_expression"])
    .filter((node) => node.text.split("[")[0] === pointer)
    .some((node) => receiverType(enclosing(node, "method_declaration"))?.id !== node.id);
}

function toOtherReceiver({ method }: Captures, fromPointer: boolean): Change | undefined {
  // On a nil pointer the receiver changes the output for another reason: `fmt` catches a panic and prints `<nil>`.
  if (!method || mayHaveNilPointer(method)) return undefined;
  const receiver = receiverOf(method);
  const replacements = withOtherReceiver(method);
  if (!replacements || fromPointer !== hasPointerReceiver(method) || (receiver && isWritten(receiver)))
    return undefined;
  const name = quoted(field(method, "name"));
  const type = quoted(receiverType(method)?.text.replace("*", ""));
  const byPointer = `${name} has a pointer receiver, so \`fmt\` does not find it on a plain ${type}, and prints that in the default way.`;
  const byValue = `${name} has a value receiver, so a plain ${type} has it, and \`fmt\` calls it.`;
  return { replacements, before: fromPointer ? byPointer : byValue, after: fromPointer ? byValue : byPointer };
}

function label(receiver: string): string {
  return `type tag struct{ n int }\nfunc (t ${receiver}) String() string { return "tag" }\nfmt.Println(tag{1})`;
}

const query = `(method_declaration name: (_) @name (#any-of? @name "String" "Error")) @method`;

export const rule: Rule = {
  title: "fmt finds String only in the method set",
  text: "`fmt` calls `Error` or `String` only if the value that it is given has that method. One with a pointer receiver belongs to `*T`, and `fmt` has only a copy of a `T`, with no address.",
  link: "https://pkg.go.dev/fmt#hdr-Printing",
  terms: ["Stringer", "String()", "String method", "method set"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, true),
      example: { code: label("*tag"), becomes: "(t tag)" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, false),
      example: { code: label("tag"), becomes: "(t *tag)" },
    },
  ],
};
