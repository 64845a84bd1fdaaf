import { passagesOf, phrasesOf } from "../text/prose.ts";
import type { Sides } from "./incoming.ts";
import { restsOnMedia } from "./pictures.ts";

export const REASONS = {
  image: "Images, shown as [image]",
  audio: "Sounds, shown as [audio]",
  video: "Videos and embedded pages, shown as [video]",
  speech: "Note types whose text-to-speech is not played",
  script: "Note types whose scripts are not run",
  math: "Cards whose formulas are shown as LaTeX source",
  "custom-type": "Note types read as a front and a back, because only an .apkg has their templates",
  "no-history": "Cards that start as new, because the file has their schedule but no reviews",
  "media-only": "Cards left out, because the question or the answer is a picture or a sound",
  occlusion: "Image occlusion cards left out",
  "no-front": "Left out for having no front",
  "no-back": "Left out for having no back",
  "no-cloze": "Left out for having no cloze",
  "no-template": "Cards left out, because their note type or template is missing",
  "path-like": "Lines left out, because no one :: divides them (put spaces round that one, and backticks round code)",
  "inner-colons": "Lines with :: kept in the card above (put a blank line before one to make it a card)",
  "code-brackets": "Clozes whose brackets may be code (put backticks round code)",
  "path-hint": "Clozes read with a hint after ::, which may be a path (put backticks round a path, inside the cloze)",
  "unclear-answer": "Questions left out, because the answer is not clearly one option (give its letter)",
  "many-options": "Questions left out for having more than 9 options",
  comment: "Rows left out as comments (quote a first cell that starts with #)",
  "wide-row": "Rows left out for having more cells than the header (quote cells that hold the separator)",
  "title-row": "Rows above the header left out",
  column: "Columns left out",
  repeat: "Repeats of an earlier card left out",
} as const;

export type Reason = keyof typeof REASONS;
export type Medium = Extract<Reason, "image" | "audio" | "video">;

export interface Omission {
  reason: Reason;
  count: number;
  names: string[];
}

const LATEX = /\\\(.+?\\\)|\\\[.+?\\\]|\[(?:latex|\$\$?)\]|\$\$.+?\$\$|\$[^$\n]*[\\^_][^$\n]*\$/s;

function holdsLatex(prose: string): boolean {
  return passagesOf(prose)
    .flatMap((passage) => (passage.type === "text" ? phrasesOf(passage.text) : []))
    .some(({ text, code }) => !code && LATEX.test(text));
}

function flawOf({ front, back }: Sides): Reason | undefined {
  if (!front.trim()) return "no-front";
  if (!back.trim()) return "no-back";
  return restsOnMedia({ front, back }) ? "media-only" : undefined;
}

/** Counts and names whatever an import can't show or leaves out. */
export class Omissions {
  readonly #names = new Map<Reason, Set<string>>();

  add(reason: Reason, name: string): void {
    this.#names.set(reason, (this.#names.get(reason) ?? new Set<string>()).add(name));
  }

  /** What stands in for a picture or a sound. It holds no file name, which could give the answer away. */
  placeholder(medium: Medium, source: string): string {
    this.add(medium, source.startsWith("data:") ? `${source.slice(0, 20)}… (${source.length} characters)` : source);
    return `[${medium}]`;
  }

  /** Whether a card can be studied in a terminal. One that can't is recorded under `name`. */
  admits(sides: Sides, name: string | (() => string)): boolean {
    const flaw = flawOf(sides);
    const reason = flaw ?? (holdsLatex(sides.front) || holdsLatex(sides.back) ? "math" : undefined);
    if (reason) this.add(reason, typeof name === "string" ? name : name());
    return !flaw;
  }

  list(): Omission[] {
    return [...this.#names].map(([reason, names]) => ({ reason, count: names.size, names: [...names] }));
  }
}
