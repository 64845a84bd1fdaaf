import { listItemOf, type Mark, runsOf } from "../../text/marks.ts";
import { passagesOf } from "../../text/prose.ts";
import { expandTabs, hang, type Line, type Style, span, stack, wrapLine } from "../layout/line.ts";
import { gutteredLines, highlightedLines } from "./code.ts";

const STYLES: Record<Mark, Style> = { code: "type", bold: "bold", italic: "italic", link: "underline", address: "dim" };

/** Inline code keeps its backticks, which mark it where there is no colour. */
export function phraseLine(text: string, ...styles: Style[]): Line {
  return runsOf(text).flatMap(({ text, marks }) => {
    const run = span(text, ...new Set([...marks.map((mark) => STYLES[mark]), ...styles]));
    return marks.includes("code") ? [span("`", "dim"), run, span("`", "dim")] : run;
  });
}

function textLines(line: string, width: number, styles: Style[]): Line[] {
  const { label, text } = listItemOf(line) ?? { label: "", text: line };
  const lines = wrapLine(phraseLine(text, ...styles), width - label.length);
  return label ? hang([span(label, "dim")], lines) : lines;
}

/** A card's text, wrapped, with its fenced code highlighted. */
export function proseLines(prose: string | undefined, width: number, ...styles: Style[]): Line[] {
  return stack(
    ...passagesOf(prose ?? "").map((passage) =>
      passage.type === "code"
        ? highlightedLines(passage.code, passage.language).flatMap((line) => gutteredLines([], line, width))
        : passage.text.split("\n").flatMap((line) => textLines(expandTabs(line), width, styles)),
    ),
  );
}

/** A sentence of our own, wrapped. */
export function sentence(text: string, width: number, ...styles: Style[]): Line[] {
  return wrapLine([span(text, ...styles)], width);
}
