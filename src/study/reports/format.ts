/** What a learner hands to a lead: a quiz's result, or their progress in study. A report names no one. */

import { homedir } from "node:os";
import { posix, win32 } from "node:path";
import * as z from "zod/mini";
import type { Card } from "../../deck/schema.ts";
import { writtenAt } from "../../deck/source.ts";
import type { JsonFormat } from "../../text/json.ts";

const amount = z.int().check(z.minimum(0));

const aboutCard = {
  deck: z.string(),
  card: z.string(),
  title: z.optional(z.string()),
  tags: z.array(z.string()),
  /** Where the card is written: its lesson, or else its document. */
  source: z.optional(z.object({ file: z.string(), line: z.int() })),
  /** Names the same program after the card's variants are reordered. */
  variantId: z.optional(z.string()),
  /** The learner's note, which may be empty. */
  flag: z.optional(z.string()),
};

const quizSchema = z.object({
  format: z.literal("doesit-report"),
  version: z.literal(1),
  seed: z.string(),
  takenAt: z.string(),
  seconds: z.number(),
  questions: z.array(
    z.object({
      ...aboutCard,
      /** 0 for a card that has no variants. */
      variant: z.int(),
      answered: z.boolean(),
      correct: z.boolean(),
      /** For a wrong answer, what was said and what is right. */
      given: z.optional(z.string()),
      expected: z.optional(z.string()),
    }),
  ),
});

/** Its version tells a release that knows only quizzes to ask for an upgrade. */
const progressSchema = z.object({
  format: z.literal("doesit-report"),
  version: z.literal(2),
  kind: z.literal("progress"),
  date: z.string(),
  decks: z.array(z.string()),
  tags: z.array(
    z.object({ tag: z.string(), cards: amount, seen: amount, mastery: z.number().check(z.minimum(0), z.maximum(1)) }),
  ),
  /** Those that were reviewed or flagged. */
  cards: z.array(z.object({ ...aboutCard, variant: z.optional(z.int()), correct: amount, total: amount })),
});

export type QuizReport = z.infer<typeof quizSchema>;
export type ProgressReport = z.infer<typeof progressSchema>;
export type Report = QuizReport | ProgressReport;
export type ReportedCard = Pick<ProgressReport["cards"][number], keyof typeof aboutCard | "variant">;

export const REPORT_FORMAT: JsonFormat<Report> = {
  format: "doesit-report",
  version: 2,
  schema: z.discriminatedUnion("version", [quizSchema, progressSchema]),
  noun: "report",
  remedy: "Write one with `doesit quiz --report FILE` or `doesit stats --report FILE`.",
  embedded: /^<!-- doesit-report (.*) -->/m,
};

export function cardsOf(report: Report): ReportedCard[] {
  return report.version === 1 ? report.questions : report.cards;
}

/** A full path would name a user, so only its last part is kept. */
export function placeOf({ source }: Card): ReportedCard["source"] {
  const { file, line } = writtenAt(source);
  const isFull = posix.isAbsolute(file) || win32.isAbsolute(file) || file.startsWith("~");
  return { file: isFull ? win32.basename(file) : file, line };
}

/** What a learner typed or pasted, with `~` for their home folder. */
export function withoutHome(text: string): string {
  return homedir().length > 1 ? text.replaceAll(homedir(), "~") : text;
}
