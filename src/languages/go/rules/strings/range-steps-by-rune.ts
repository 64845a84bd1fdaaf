import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { RANGE_LOOP } from "../../lookups/range-loops.ts";
import { isWideString, showsRepresentation } from "../../lookups/value-kinds.ts";
import { mentionsOf } from "../../lookups/variable-uses.ts";

function stepsOver(operand: string, conversion: string): string {
  if (conversion === "[]byte")
    return `\`range ${operand}\` visits every byte, so a character outside ASCII takes several iterations.`;
  if (conversion === "[]rune")
    return `\`range ${operand}\` walks a slice of code points, so its index goes up by one for each.`;
  return `\`range ${operand}\` decodes one code point per iteration, and its index is the byte offset where that one starts.`;
}

function convert({ key, operand }: Captures, { root }: Subject): Change | undefined {
  if (!operand || !isWideString(operand) || showsRepresentation(root)) return undefined;
  const isIndexed = mentionsOf(key).some(({ parent }) => parent?.type === "index_expression");
  const conversion = key?.text === "_" || isIndexed ? "[]byte" : "[]rune";
  const converted = `${conversion}(${operand.text})`;
  return {
    replacements: [replace(operand, converted)],
    before: stepsOver(operand.text, ""),
    after: stepsOver(converted, conversion),
  };
}

function unconvert({ operand }: Captures, { root }: Subject): Change | undefined {
  const [conversion, text] = [field(operand, "type")?.text, field(operand, "operand")];
  if (!operand || !text || !isWideString(text) || showsRepresentation(root)) return undefined;
  if (conversion !== "[]byte" && conversion !== "[]rune") return undefined;
  return {
    replacements: [replace(operand, text.text)],
    before: stepsOver(operand.text, conversion),
    after: stepsOver(text.text, ""),
  };
}

function offsets(operand: string): string {
  return `s := "été"\nfor i := range ${operand} {\nfmt.Println(i)\n}`;
}

export const rule: Rule = {
  title: "range over a string steps by rune",
  text: "`range` over a string decodes UTF-8: it gives each code point with its byte offset, so the index can jump. Over `[]byte` or `[]rune` it visits each element in turn.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["rune", "UTF-8", "code point"],
  edits: [
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: convert,
      example: { code: offsets("s"), becomes: "[]rune(s)" },
    },
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: unconvert,
      example: { code: offsets("[]byte(s)"), becomes: "range s" },
    },
  ],
};
