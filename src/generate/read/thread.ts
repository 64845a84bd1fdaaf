import type { Place } from "../walk.ts";

/** A paragraph, a block of code, or something pasted that is neither. */
export interface Part {
  type: "prose" | "code" | "output";
  text: string;
  line: number;
  /** A fence's tag and attributes. */
  labels?: string[];
  /** The document shows that another writer starts here. */
  opensPost?: boolean;
  /** Whether it belongs to a question. Where the document does not say, it is worked out from the wording. */
  asked?: boolean;
}

/** A question with its answers, or a section of a page. */
export interface Thread {
  place: Place;
  title?: string;
  parts: Part[];
  /** It is a source file: code that needs no prose to be worth asking about. */
  standalone?: boolean;
}

/** What a reader finds under one title. With no title it may hold many threads. */
export interface Stretch {
  title?: string;
  parts: Part[];
}

/** Headings that name a step of the thread before them. */
const STEP =
  /^(\d+ )?(the |an? |accepted |top |best |your )?(question|answer|solution|fix|problem|output|result|example|explanation|why|bad|good|wrong|right|code|error|workaround|update|edit|note)s?( \d+)?[:?]?$/i;
const QUESTION = /^(q|question)( \d+)?(:|$)\s*/i;
const ANSWER = /^(a|(\d+ |accepted |top |best )?answers?|solution)( \d+)?(:|$)\s*/i;

/** Gathers the headings, paragraphs and code of a structured page into stretches. */
export class Outline {
  readonly stretches: Stretch[] = [{ parts: [] }];
  private asked: boolean | undefined;
  private opensPost = false;

  heading(text: string): void {
    const [, prefix, rest] = /^(?:(q|question|a|answer)\b[^:]{0,4}:)?\s*(.*)$/is.exec(text.trim()) ?? [];
    if (ANSWER.test(text) || /^answer\b/i.test(text)) this.post(false);
    else if (STEP.test(text) && !(QUESTION.test(text) && this.asked === false)) {
      if (QUESTION.test(text)) this.post(true);
    } else {
      this.stretches.push({ title: STEP.test(text) ? undefined : rest, parts: [] });
      this.asked = undefined;
      if (!prefix && QUESTION.test(text)) this.post(true);
    }
  }

  /** A question or an answer starts here. */
  post(asked: boolean): void {
    const last = this.stretches.at(-1);
    if (asked && last?.parts.some((part) => part.asked === false)) this.stretches.push({ parts: [] });
    // What comes before the first answer can only be its question.
    else if (!asked && this.asked === undefined) for (const part of last?.parts ?? []) part.asked = true;
    this.asked = asked;
    this.opensPost = true;
  }

  prose(paragraph: string, line: number): void {
    const text = paragraph.replace(/\s+/g, " ").trim();
    if (QUESTION.test(text) || ANSWER.test(text)) this.post(QUESTION.test(text));
    this.add({ type: "prose", text: text.replace(QUESTION, "").replace(ANSWER, ""), line });
  }

  add(part: Part): void {
    if (!part.text.trim()) return;
    this.stretches.at(-1)?.parts.push({ ...part, asked: this.asked, opensPost: this.opensPost });
    this.opensPost = false;
  }
}
