import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { callTaking, isCallTo } from "../../lookups/call-parts.ts";
import { isWideString } from "../../lookups/value-kinds.ts";
import { holderOf } from "../../lookups/variable-uses.ts";

function bytes(text: SyntaxNode): string {
  return `\`len\` counts the bytes of \`${text.text}\`, and each character in it that is not ASCII takes more than one.`;
}

function runes(count: string): string {
  return `\`${count}\` counts code points, however many bytes each one takes.`;
}

function toRuneCount({ call, text }: Captures): Change | undefined {
  if (!call || !text || !isCallTo(call, "len") || !isWideString(text) || !(callTaking(call) ?? holderOf(call)))
    return undefined;
  const count = `utf8.RuneCountInString(${text.text})`;
  return { replacements: [replace(call, count)], before: bytes(text), after: runes(count) };
}

function toByteCount({ call, text: argument }: Captures): Change | undefined {
  const isConverted = isCallTo(call, "len") && field(argument, "type")?.text === "[]rune";
  const text = isConverted ? field(argument, "operand") : isCallTo(call, "utf8.RuneCountInString") && argument;
  if (!call || !text) return undefined;
  return { replacements: [replace(call, `len(${text.text})`)], before: runes(call.text), after: bytes(text) };
}

const query = "(call_expression arguments: (argument_list . (_) @text .)) @call";

export const rule: Rule = {
  title: "len counts a string's bytes",
  text: "A string is a sequence of bytes, and `len` counts those. In UTF-8, a code point outside ASCII takes two to four of them.",
  link: "https://go.dev/ref/spec#Length_and_capacity",
  terms: ["rune", "UTF-8", "utf8", "Unicode"],
  edits: [
    {
      query,
      expects: "other-output",
      change: toRuneCount,
      example: { code: 's := "né"\nfmt.Println(len(s))', becomes: "RuneCountInString(s)" },
    },
    {
      query,
      expects: "other-output",
      change: toByteCount,
      example: { code: 's := "né"\nfmt.Println(len([]rune(s)))', becomes: "len(s)" },
    },
  ],
};
