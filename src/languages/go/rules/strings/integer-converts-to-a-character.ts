import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { fixedValueOf, kindOf } from "../../lookups/value-kinds.ts";

function character(conversion: string): string {
  return `\`${conversion}\` is the character that has this code point, not the number's digits.`;
}

function digits(number: SyntaxNode): string {
  return `\`strconv.Itoa\` writes \`${number.text}\` out in decimal digits.`;
}

function toDigits({ call, argument }: Captures): Change | undefined {
  const number = isCallTo(argument, "rune") ? argumentsOf(argument)[0] : argument;
  if (!call || !number || !isCallTo(call, "string") || kindOf(number) !== "int") return undefined;
  return {
    replacements: [replace(call, `strconv.Itoa(${number.text})`)],
    before: character(call.text),
    after: digits(number),
  };
}

function toCharacter({ call, argument }: Captures): Change | undefined {
  // Only a digit or a letter has a code that a learner could know.
  const code = Number(fixedValueOf(argument)?.text);
  if (
    !call ||
    !argument ||
    !isCallTo(call, "strconv.Itoa") ||
    !(code < 128 && /[a-z\d]/i.test(String.fromCharCode(code)))
  )
    return undefined;
  const conversion = `string(rune(${argument.text}))`;
  return { replacements: [replace(call, conversion)], before: digits(argument), after: character(conversion) };
}

const query = "(call_expression arguments: (argument_list . (_) @argument .)) @call";

export const rule: Rule = {
  title: "An integer converts to a character, not to digits",
  text: 'Converting an integer to a string gives the UTF-8 encoding of that code point, so 65 becomes `"A"`. `strconv.Itoa` gives the digits.',
  link: "https://go.dev/ref/spec#Conversions_to_and_from_a_string_type",
  terms: ["Itoa", "code point", "strconv"],
  edits: [
    {
      query,
      expects: "other-output",
      change: toDigits,
      example: { code: "n := 65\nfmt.Println(string(rune(n)))", becomes: "Itoa(n)" },
    },
    {
      query,
      expects: "other-output",
      change: toCharacter,
      example: { code: "n := 65\nfmt.Println(strconv.Itoa(n))", becomes: "string(rune(n))" },
    },
  ],
};
