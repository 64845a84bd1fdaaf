import type { Prose } from "../../element.ts";
import { addHtml } from "./html.ts";
import { inlineText, splitOutsideCode } from "./inline.ts";
import { breaksIn, type Reading } from "./reading.ts";

const TICK_BOX = /^\[([ xX])\](?:\s+|$)/;
const CHOICE = /^(?:[A-Ha-h][.)](?=\s|$)|[(（][A-Ha-h][)）]|[A-H](?:[)）、．：]|:(?!:)|\.(?![ -/:-~])))/;
const FOLD_TAG = /<details\b[^<>]*>(?:\s*<summary\b[\s\S]{0,1000}?<\/summary>)?|<\/details>/;

function choiceIn(text: string, { page }: Reading): string | undefined {
  const marker = CHOICE.exec(text)?.[0];
  return marker && (page.hasColonChoices || !/[:：]/.test(marker)) ? marker : undefined;
}

function addProse(reading: Reading, index: number, source: string, listMarker?: string): void {
  const [box = "", tick] = TICK_BOX.exec(source.trimStart()) ?? [];
  const whole = inlineText(source.trimStart().slice(box.length), reading.page);
  const choice = choiceIn(whole, reading);
  const text = whole.slice(choice?.length ?? 0).trim();
  if (!text && !choice) return;
  const prose: Prose = { type: "prose", text, line: reading.lineOf(index) };
  const marker = choice ?? listMarker ?? (tick && "-");
  if (marker) prose.item = tick ? { marker, checked: tick !== " " } : { marker };
  reading.page.elements.push(prose);
}

/** Choices are often the lines of one paragraph. A lone line that starts like one is only a wrapped sentence. */
function addLines(reading: Reading, index: number, source: string, marker?: string): void {
  const pieces = splitOutsideCode(source, /<br ?\/?>\n?|\n/);
  const opens = pieces.map((piece) => {
    const start = piece.trimStart().slice(0, 12);
    return TICK_BOX.test(start) || choiceIn(start.replace(/[*_]/g, ""), reading) !== undefined;
  });
  const hasChoices = opens.filter(Boolean).length > 1;
  const starts = [0, ...opens.flatMap((isStart, at) => (hasChoices && isStart && at > 0 ? [at] : []))];
  let line = index;
  for (const [at, start] of starts.entries()) {
    const text = pieces.slice(start, starts[at + 1]).join("");
    addProse(
      reading,
      line + breaksIn(/^\s*/.exec(text)?.[0] ?? ""),
      text.replace(/\\\n$/, ""),
      at === 0 ? marker : undefined,
    );
    line += breaksIn(text);
  }
}

/** `marker` is that of the list item which the paragraph opens. */
export function addParagraph(reading: Reading, index: number, source: string, marker?: string): void {
  let line = index;
  for (const [at, piece] of splitOutsideCode(source, FOLD_TAG).entries()) {
    if (at % 2 === 1) addHtml(reading, line, piece);
    else addLines(reading, line, piece, at === 0 ? marker : undefined);
    line += breaksIn(piece);
  }
}
