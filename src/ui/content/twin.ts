import { diffArrays } from "diff";
import type { CodeQuestion } from "../../study/question.ts";
import { gap, type Line, restyle, span, stack } from "../layout/line.ts";
import type { Range } from "../layout/scroller.ts";
import { canFold, gutteredLines, headerOf, highlightedLines } from "./code.ts";
import { sentence } from "./prose.ts";
import { blameOf, variantLines } from "./reveal.ts";

/** The twin's program as a diff against the one that was asked, then how it comes out. */
export function twinLines(asked: CodeQuestion, twin: CodeQuestion, width: number): { lines: Line[]; focus: Range } {
  const bodyOf = ({
    card,
    variant: { code, language },
  }: CodeQuestion): { text: string; line: Line; number: number }[] => {
    const texts = code.split("\n");
    return highlightedLines(code, language)
      .map((line, index) => ({ text: texts[index] ?? "", line, number: index + 1 }))
      .slice(canFold(card) ? headerOf(code).lines : 0);
  };
  const { errors } = blameOf(twin.variant.outcome);
  const lines: Line[] = [];
  let first: number | undefined;
  const changes = diffArrays(bodyOf(asked), bodyOf(twin), { comparator: (a, b): boolean => a.text === b.text });
  for (const { added, removed, value } of changes) {
    if (added || removed) first ??= lines.length;
    for (const { line, number } of value) {
      const numeral = String(number).padStart(2);
      const gutter = removed
        ? [span("-", "wrong", "bold"), gap(2)]
        : [added ? span(`+${numeral}`, "right", "bold") : span(` ${numeral}`, "dim")];
      lines.push(...gutteredLines(gutter, removed ? restyle(line, "dim") : line, width));
    }
  }
  const messages = errors.flatMap(({ line, message }) =>
    sentence(`Line ${line}: ${message.replace(/\s+/g, " ")}`, width, "wrong"),
  );
  const all = stack(lines, [...messages, ...variantLines(twin.variant, width)]);
  return { lines: all, focus: { from: Math.max(0, (first ?? 0) - 1), to: all.length } };
}
