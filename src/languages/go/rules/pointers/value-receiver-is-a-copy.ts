import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { assignedIn } from "../../names.ts";

const query = `(method_declaration
  receiver: (parameter_list (parameter_declaration name: (identifier) @receiver type: (_) @type))
  name: (_) @method
  body: (_) @body)`;

function writesAField(body: SyntaxNode, receiver: SyntaxNode): boolean {
  return assignedIn(body).some(
    (place) => place.type === "selector_expression" && field(place, "operand")?.text === receiver.text,
  );
}

function toOtherReceiver({ receiver, type, method, body }: Captures, fromPointer: boolean): Change | undefined {
  if (!receiver || !type || !method || !body || !writesAField(body, receiver)) return undefined;
  if (fromPointer !== (type.type === "pointer_type")) return undefined;
  const byPointer = `\`${method.text}\` has a pointer receiver, so it changes the caller's own value.`;
  const byValue = `\`${method.text}\` has a value receiver, so it changes only a copy of the caller's value.`;
  return fromPointer
    ? { replacements: [replace(type, type.text.slice(1))], before: byPointer, after: byValue }
    : { replacements: [insertBefore(type, "*")], before: byValue, after: byPointer };
}

function tally(receiver: string): string {
  return `type tally struct{ n int }
func (t ${receiver}) add() { t.n++ }
var t tally
t.add()
fmt.Println(t.n)`;
}

export const rule: Rule = {
  title: "A value receiver is a copy",
  text: "A method with a value receiver works on a copy, so what it assigns to a field is lost when it returns. A pointer receiver reaches the original.",
  link: "https://go.dev/doc/faq#methods_on_values_or_pointers",
  terms: ["receiver"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, true),
      example: { code: tally("*tally"), becomes: "(t tally)" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherReceiver(captures, false),
      example: { code: tally("tally"), becomes: "(t *tally)" },
    },
  ],
};
