import { passagesOf, phrasesOf } from "../../text/prose.ts";
import { expandTabs, type Line, type Style, span, stack, wrapLine } from "../layout/line.ts";
import { gutteredLines, highlightedLines } from "./code.ts";

/** Inline code keeps its backticks, which mark it where there is no colour. */
export function phraseLine(text: string, ...styles: Style[]): Line {
  return phrasesOf(text).flatMap((phrase) =>
    phrase.code
      ? [span("`", "dim"), span(phrase.text, "type", ...styles), span("`", "dim")]
      : span(phrase.text, ...styles),
  );
}

/** A card's text, wrapped, with its fenced code highlighted. */
export function proseLines(prose: string | undefined, width: number, ...styles: Style[]): Line[] {
  return stack(
    ...passagesOf(prose ?? "").map((passage) =>
      passage.type === "code"
        ? highlightedLines(passage.code, passage.language).flatMap((line) => gutteredLines([], line, width))
        : passage.text.split("\n").flatMap((line) => wrapLine(phraseLine(expandTabs(line), ...styles), width)),
    ),
  );
}

/** A sentence of our own, wrapped. */
export function sentence(text: string, width: number, ...styles: Style[]): Line[] {
  return wrapLine([span(text, ...styles)], width);
}
