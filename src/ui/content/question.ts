/** What is shown before the answer. Nothing here may depend on the variant's outcome. */
import { versionLabel } from "../../deck/outcome.ts";
import { type ChoiceQuestion, type CodeQuestion, isCode, type Question } from "../../study/question.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { hang, type Line, type Span, span } from "../layout/line.ts";
import type { Range } from "../layout/scroller.ts";
import { canFold, type Listing, type ListingOptions, listingOf } from "./code.ts";
import { proseLines } from "./prose.ts";

export function promptOf(question: Question): string {
  if (!isCode(question)) return question.kind === "choice" ? "Which is right?" : "Do you remember?";
  const asked =
    question.kind === "compiles"
      ? LANGUAGE_WORDS[question.variant.language].compiling.question
      : "What does this print?";
  return `${asked} (${versionLabel(question.variant).replace(/ \((.*)\)$/, ", $1")})`;
}

export function programListing(
  { card, variant }: CodeQuestion,
  width: number,
  options: Partial<ListingOptions> = {},
): Listing {
  return listingOf(variant.code, { language: variant.language, width, fold: canFold(card), ...options });
}

/** The question and its numbered options, which `places` finds by their index. */
export function choiceListing(
  { card, options }: ChoiceQuestion,
  width: number,
  marks = new Map<number, Span>(),
  reasons: number[] = [],
): Listing {
  const lines = [...proseLines(card.question, width), []];
  const places = new Map<number, Range>();
  for (const [index, { text, why }] of options.entries()) {
    const mark = marks.get(index);
    const label: Line = [mark ?? span(" "), span(` ${index + 1}  `, ...(mark?.styles ?? ["accent"]))];
    const reason = reasons.includes(index) ? proseLines(why, width - 5, "dim") : [];
    const from = lines.length;
    lines.push(...hang(label, [...proseLines(text, width - 5, ...(mark ? (["bold"] as const) : [])), ...reason]));
    places.set(index, { from, to: lines.length });
  }
  return { lines, places };
}

/** `selected` is a line number or an option's index. */
export function questionListing(question: Question, width: number, selected?: number): Listing {
  const marks = new Map(selected === undefined ? [] : [[selected, span("❯", "accent", "bold")]]);
  if (isCode(question)) return programListing(question, width, { marks });
  if (question.kind === "choice") return choiceListing(question, width, marks);
  return { lines: proseLines(question.card.front, width), places: new Map() };
}
