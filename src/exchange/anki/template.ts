import { clozeAnswers, clozeText } from "./cloze.ts";

export interface Filling {
  /** The note's fields by name, with Anki's special ones such as Tags. */
  fields: Map<string, string>;
  side: "front" | "back";
  clozeNumber: number;
}

export interface Rendered {
  html: string;
  /** What this card's clozes hide. */
  answers: string[];
  /** Fields that Anki shows only after a click. */
  hints: string[];
  /** What the fields put on this side, by name, apart from the template's own words. */
  shown: Map<string, string>;
}

/** A word and its reading, written `漢字[かんじ]`. */
const READING = / ?([^ >]+?)\[(?!sound:)(.+?)\]/g;

function isBlank(field = ""): boolean {
  return !field.replace(/<\/?(?:br|div) ?\/?>/gi, "").trim();
}

function filtered(value: string, filter: string, { side, clozeNumber }: Filling, rendered: Rendered): string {
  switch (filter.split(" ")[0]) {
    case "cloze": {
      const answers = clozeAnswers(value, clozeNumber);
      rendered.answers.push(...answers);
      return answers.length === 0 ? "" : clozeText(value, side === "front" ? clozeNumber : undefined);
    }
    case "cloze-only":
      return side === "front" ? "" : clozeAnswers(value, clozeNumber).join(", ");
    case "hint":
      if (side === "back") return value;
      rendered.hints.push(value);
      return "";
    case "kanji":
      return value.replace(READING, "$1");
    case "kana":
      return value.replace(READING, "$2");
    case "tts":
      return "";
    default:
      return value;
  }
}

function substituted(tag: string, filling: Filling, rendered: Rendered): string {
  const [name = "", ...filters] = tag.split(":").reverse();
  // The typing box: nothing on the front, and the expected text on the back, where a cloze already shows it.
  if (filters.includes("type") && (filling.side === "front" || filters.includes("cloze"))) return "";
  const field = filling.fields.get(name.trim()) ?? "";
  const html = filters.reduce((value, filter) => filtered(value, filter, filling, rendered), field);
  if (html) rendered.shown.set(name.trim(), html);
  return html;
}

/** Fills one side of a card template: `{{Field}}`, `{{filter:Field}}`, `{{#Field}}…{{/Field}}` and `{{^Field}}`. */
export function render(template: string, filling: Filling): Rendered {
  const rendered: Rendered = { html: "", answers: [], hints: [], shown: new Map() };
  const conditions: boolean[] = [];
  const pieces = template.replace(/\[anki:tts.*?\[\/anki:tts\]/gs, "").split(/\{\{+\s*(.*?)\s*\}\}+/s);
  for (const [index, piece] of pieces.entries()) {
    const mark = index % 2 ? piece[0] : undefined;
    if (mark === "/") conditions.pop();
    else if (mark === "#" || mark === "^") {
      conditions.push(isBlank(filling.fields.get(piece.slice(1).trim())) === (mark === "^"));
    } else if (conditions.every(Boolean)) rendered.html += index % 2 ? substituted(piece, filling, rendered) : piece;
  }
  return rendered;
}
