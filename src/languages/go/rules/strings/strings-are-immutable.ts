import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { callTaking, isFirstArgumentOf } from "../../lookups/call-parts.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { elementWritesTo, INITIALISED, mentionsOf } from "../../lookups/variable-uses.ts";
import { assignedIn, declarationOf } from "../../names.ts";

/** An element of any other variable is assignable, so an error about `name[i]` means that it is a string. */
function assignsToString(root: SyntaxNode, { line, message }: Fault): boolean {
  return assignedIn(root).some((place) => {
    const operand = place.type === "index_expression" ? field(place, "operand") : undefined;
    const isString = operand?.type === "identifier" || kindOf(operand) === "string";
    return isString && isOnLine(place, line) && message.startsWith(`cannot assign to ${operand?.text}[`);
  });
}

function refused(name: SyntaxNode): string {
  return `\`${name.text}\` is a string, so its bytes can't be assigned to.`;
}

function accepted(name: SyntaxNode): string {
  return `\`${name.text}\` is a byte slice with its own copy of the text, so its elements can be assigned to.`;
}

function toBytes({ name, value }: Captures): Change | undefined {
  if (!name || !value || kindOf(value) !== "string" || elementWritesTo(name).length === 0) return undefined;
  const whole = mentionsOf(name).filter((use) => callTaking(use) && !isFirstArgumentOf(use, "len", "string"));
  const { type } = declarationOf(name) ?? {};
  return {
    replacements: [
      ...(type ? [replace(type, "[]byte")] : []),
      replace(value, `[]byte(${value.text})`),
      ...whole.map((use) => replace(use, `string(${use.text})`)),
    ],
    before: refused(name),
    after: accepted(name),
  };
}

function toText({ name, value }: Captures): Change | undefined {
  const text = field(value, "type")?.text === "[]byte" ? field(value, "operand") : undefined;
  if (!name || !value || !text || kindOf(text) !== "string" || elementWritesTo(name).length === 0) return undefined;
  const conversions = mentionsOf(name).flatMap((use) => (isFirstArgumentOf(use, "string") && callTaking(use)) || []);
  return {
    replacements: [replace(value, text.text), ...conversions.map((call) => replace(call, name.text))],
    before: accepted(name),
    after: refused(name),
  };
}

export const rule: Rule = {
  title: "A string's bytes can't be changed",
  text: "Strings are immutable: `s[i]` can be read but not assigned to. Convert to `[]byte` or `[]rune`, which makes a copy, and change that.",
  link: "https://go.dev/ref/spec#String_types",
  terms: ["immutab", "read-only"],
  error: { codes: ["UnassignableOperand"], where: assignsToString },
  edits: [
    {
      query: INITIALISED,
      expects: "compiles",
      change: toBytes,
      example: { code: "s := \"cat\"\ns[0] = 'b'\nfmt.Println(s)", becomes: '[]byte("cat")' },
    },
    {
      query: INITIALISED,
      expects: "fails",
      change: toText,
      example: { code: "s := []byte(\"cat\")\ns[0] = 'b'\nfmt.Println(string(s))", becomes: 's := "cat"' },
    },
  ],
};
