/** Gathers a document's elements into stretches: a heading starts one, unless it goes on from the one before. */
import { groupBy } from "../../../system/group.ts";
import {
  ANSWER_HEADING,
  ANSWER_LABEL,
  BOILERPLATE,
  HINT_HEADING,
  mayAskForResult,
  QUESTION_HEADING,
  QUESTION_LABEL,
  STEP_HEADING,
} from "./cue-words.ts";
import type { Element, Heading, Prose } from "./element.ts";
import { CHOICE_WORDS, LABEL_WORDS } from "./quizzes.ts";
import type { Part, Stretch } from "./section.ts";
import { isQuestion, wordCount } from "./sentences.ts";

const CAPTION_LEVEL = 7;
/** A heading that a document has this often names a step, such as "Answer" in any language, and not a topic. */
const OFTEN = 3;

class Outline {
  readonly stretches: Stretch[] = [{ parts: [] }];
  private under: Part["under"];
  private readonly folds: Part["under"][] = [];
  private asked: boolean | undefined;
  private opensPost = false;
  private level = 0;
  /** The headings of the stretch in hand. */
  private headings = new Set<string>();

  constructor(private readonly counts: Map<string, unknown[]>) {}

  private get parts(): Part[] {
    return this.stretches.at(-1)?.parts ?? [];
  }

  read(element: Element): void {
    const { type, line } = element;
    if (type === "heading") this.heading(element);
    else if (type === "prose") this.prose(element);
    else if (type === "post") this.post(element.asked);
    else if (type === "code") this.add({ type, line, text: element.text, labels: element.labels });
    else if (type === "output") this.add({ type, line, text: element.text });
    else if (type === "missing") this.add({ type, line, text: element.detail });
    else if (type === "fold-end") this.under = this.folds.pop();
    else {
      this.folds.push(this.under);
      const isAnswer = ANSWER_HEADING.test(element.text) || this.awaitsAnswer();
      this.under = HINT_HEADING.test(element.text) ? "hint" : isAnswer ? "answer" : this.under;
    }
  }

  /** Code has been shown with a question, and nothing has been said of it since. */
  private awaitsAnswer(): boolean {
    const at = this.parts.findLastIndex(({ type }) => type === "code");
    const after = this.parts.slice(at + 1).filter(({ under }) => under !== "hint");
    const texts = [this.stretches.at(-1)?.title, this.parts[at - 1]?.text, ...after.map(({ text }) => text)];
    const isUnanswered = after.every(
      ({ text, marker }) => isQuestion(text) || wordCount(text) <= (marker ? CHOICE_WORDS : LABEL_WORDS),
    );
    return at >= 0 && isUnanswered && texts.some(mayAskForResult);
  }

  private heading({ text, level }: Heading): void {
    const isLabel = wordCount(text) <= LABEL_WORDS && !/\d/.test(text) && !this.headings.has(text);
    const recurs = isLabel && (this.counts.get(text)?.length ?? 0) >= OFTEN;
    if (HINT_HEADING.test(text)) this.under = "hint";
    else if (ANSWER_HEADING.test(text) || ANSWER_LABEL.test(text)) this.answer();
    else if (QUESTION_HEADING.test(text)) this.post(true);
    else if ((recurs || (isLabel && level > this.level)) && this.awaitsAnswer()) this.answer();
    else if (level < CAPTION_LEVEL && !STEP_HEADING.test(text)) {
      this.open(text.replace(QUESTION_LABEL, ""));
      this.level = level;
    }
    this.headings.add(text);
  }

  private open(title?: string): void {
    this.stretches.push({ title, parts: [] });
    this.asked = this.under = undefined;
    this.headings = new Set();
  }

  private answer(): void {
    if (this.asked !== undefined) this.post(false);
    this.under = "answer";
  }

  private post(asked: boolean): void {
    if (asked && this.parts.some((part) => part.asked === false)) this.open();
    // What comes before the first answer can only be its question.
    else if (!asked && this.asked === undefined) for (const part of this.parts) part.asked = true;
    this.asked = asked;
    this.under = undefined;
    this.opensPost = true;
  }

  private prose({ text, line, item }: Prose): void {
    if (BOILERPLATE.test(text)) this.add({ type: "boilerplate", text, line });
    else if (item?.checked !== undefined) this.add({ type: "choices", text, line, marker: item.marker });
    else if (QUESTION_LABEL.test(text)) {
      this.post(true);
      this.add({ type: "prose", text: text.replace(QUESTION_LABEL, ""), line });
    } else if (ANSWER_LABEL.test(text) || (this.asked && /^A: /.test(text) && !item)) {
      this.answer();
      this.add({ type: "answer", text: text.replace(ANSWER_LABEL, "").replace(/^A: /, ""), line });
    } else this.add({ type: "prose", text, line, marker: item?.marker });
  }

  private add(part: Part): void {
    if (!part.text.trim()) return;
    this.parts.push({ ...part, under: this.under, asked: this.asked, opensPost: this.opensPost });
    this.opensPost = false;
  }
}

export function stretchesOf(elements: Element[]): Stretch[] {
  const headings = elements.filter((element) => element.type === "heading");
  const outline = new Outline(groupBy(headings, ({ text }) => text));
  for (const element of elements) outline.read(element);
  return outline.stretches.filter(({ parts }) => parts.length > 0);
}
