import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, type SyntaxNode } from "../../../syntax.ts";
import { RANGE_LOOP, valueVariable } from "../../lookups/range-loops.ts";
import { isSequence } from "../../lookups/value-kinds.ts";
import { elementWritesTo, isFreeIn, mentionsOf, writesTo } from "../../lookups/variable-uses.ts";

function sentences(value: string, element: string, operand: SyntaxNode): { copy: string; inPlace: string } {
  return {
    copy: `\`${value}\` is a copy of each element, so assigning to it leaves \`${operand.text}\` as it was.`,
    inPlace: `\`${element}\` is the element itself, so assigning to it changes \`${operand.text}\`.`,
  };
}

function toIndex({ variables, key, operand, body, loop }: Captures): Change | undefined {
  const value = valueVariable(variables);
  if (!variables || !key || !operand || !body || !loop || !value || operand.type !== "identifier") return undefined;
  if (writesTo(value).length === 0 || !isSequence(operand) || !isFreeIn(body, operand.text)) return undefined;
  if (key.text === "_" && !isFreeIn(loop, "i")) return undefined;
  const index = key.text === "_" ? "i" : key.text;
  const element = `${operand.text}[${index}]`;
  const { copy, inPlace } = sentences(value.text, element, operand);
  return {
    replacements: [replace(variables, index), ...mentionsOf(value).map((use) => replace(use, element))],
    before: copy,
    after: inPlace,
  };
}

function toValue({ variables, key, operand, body, loop }: Captures): Change | undefined {
  if (!variables || !key || !operand || !body || !loop || valueVariable(variables)) return undefined;
  const element = `${operand.text}[${key.text}]`;
  const elements = body.descendantsOfType("index_expression").filter(({ text }) => text === element);
  const others = (name: SyntaxNode): number =>
    mentionsOf(name).filter((use) => contains(body, use)).length - elements.length;
  if (!isSequence(operand) || !isFreeIn(loop, "v") || others(operand) !== 0) return undefined;
  if (!elementWritesTo(operand).some((place) => contains(body, place))) return undefined;
  const { copy, inPlace } = sentences("v", element, operand);
  return {
    replacements: [
      replace(variables, `${others(key) > 0 ? key.text : "_"}, v`),
      ...elements.map((each) => replace(each, "v")),
    ],
    before: inPlace,
    after: copy,
  };
}

function doubled(variables: string, place: string): string {
  return `s := []int{1, 2}\nfor ${variables} := range s {\n${place} *= 2\n}\nfmt.Println(s)`;
}

export const rule: Rule = {
  title: "A range value is a copy",
  text: "`range` copies each element into its value variable, so assigning to that variable, or to a field of a struct copied into it, leaves the collection as it was. Use the index to change an element.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["range"],
  edits: [
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: toIndex,
      example: { code: doubled("_, n", "n"), becomes: "s[i] *= 2" },
    },
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: toValue,
      example: { code: doubled("i", "s[i]"), becomes: "v *= 2" },
    },
  ],
};
