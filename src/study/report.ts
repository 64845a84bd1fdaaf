/** A quiz's result as a file, and the sum of many. A report names no one. */
import * as z from "zod/mini";
import { groupBy } from "../system/group.ts";
import type { JsonFormat } from "../text/json.ts";
import { printable, printableJson } from "../text/printable.ts";
import { askedVariantId, variantIndexOf } from "./question.ts";
import { markQuiz, type Quiz } from "./quiz.ts";
import { percent, type Score, scoreOf, scoresByTag, type TagScore } from "./tally.ts";

const reportSchema = z.object({
  format: z.literal("doesit-report"),
  version: z.literal(1),
  seed: z.string(),
  takenAt: z.string(),
  seconds: z.number(),
  questions: z.array(
    z.object({
      deck: z.string(),
      card: z.string(),
      /** 0 for a card that has no variants. */
      variant: z.int(),
      /** Names the same program after the card's variants are reordered. */
      variantId: z.optional(z.string()),
      title: z.optional(z.string()),
      tags: z.array(z.string()),
      answered: z.boolean(),
      correct: z.boolean(),
    }),
  ),
});

export type Report = z.infer<typeof reportSchema>;

export const REPORT_FORMAT: JsonFormat<Report> = {
  format: "doesit-report",
  version: 1,
  schema: reportSchema,
  noun: "quiz report",
  remedy: "Write one with `doesit quiz --report FILE`.",
  embedded: /^<!-- doesit-report (.*) -->/m,
};

export function reportOf(quiz: Quiz): Report {
  return {
    format: "doesit-report",
    version: 1,
    seed: quiz.seed,
    takenAt: new Date(quiz.startedAt).toISOString(),
    seconds: Math.round(((quiz.endedAt ?? quiz.startedAt) - quiz.startedAt) / 1000),
    questions: markQuiz(quiz).map(({ question, answer, tags, correct }) => ({
      deck: question.ref.deck,
      card: question.ref.id,
      variant: variantIndexOf(question) ?? 0,
      variantId: askedVariantId(question),
      title: question.card.title,
      tags,
      answered: answer !== undefined,
      correct,
    })),
  };
}

export function reportAsJson(report: Report): string {
  const { questions, ...about } = report;
  return printableJson({
    ...about,
    score: scoreOf(questions),
    tags: scoresByTag(questions.filter(({ answered }) => answered)),
    questions,
  });
}

function markdownTable(rows: string[][]): string {
  const cell = (text: string): string =>
    printable(text.replace(/\s+/g, " ")).replace(/[\\`*_~[\]|!]|[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const lines = rows.map((row) => `| ${row.map(cell).join(" | ")} |`);
  return lines.toSpliced(1, 0, `|${" --- |".repeat(rows[0]?.length ?? 0)}`).join("\n");
}

/** The data rides along in a comment, so that `doesit report` reads this form too. */
export function reportAsMarkdown(report: Report): string {
  const { questions, seed, takenAt, seconds } = report;
  const score = scoreOf(questions);
  const data = JSON.stringify(report).replace(
    /[^ -~]|[<>]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const tags = scoresByTag(questions.filter(({ answered }) => answered)).map((tag) => [
    tag.tag,
    `${tag.correct} of ${tag.total}`,
    percent(tag),
  ]);
  const asked = questions.map(({ deck, card, title, answered, correct }) => {
    return [deck, title ?? card, correct ? "right" : answered ? "wrong" : "not answered"];
  });
  const parts = [
    `# Quiz: ${score.correct} of ${score.total} (${percent(score)})`,
    markdownTable([
      ["Taken", "Seconds", "Seed"],
      [takenAt, String(seconds), seed],
    ]),
    markdownTable([["Tag", "Right", "Score"], ...tags]),
    markdownTable([["Deck", "Card", "Result"], ...asked]),
    `<!-- doesit-report ${data} -->`,
  ];
  return `${parts.join("\n\n")}\n`;
}

export interface TeamSummary extends Score {
  reports: number;
  /** Questions that a quiz ended before. They say nothing of a tag, so they are in no other figure. */
  unanswered: number;
  tags: TagScore[];
  /** The cards that were missed, the most often first. */
  missed: (Score & { deck: string; card: string; title?: string })[];
}

export function sumReports(reports: Report[]): TeamSummary {
  const asked = reports.flatMap(({ questions }) => questions);
  const answers = asked.filter(({ answered }) => answered);
  const missed = [...groupBy(answers, ({ deck, card }) => `${deck} ${card}`).values()]
    .flatMap((same) => same.slice(0, 1).map(({ deck, card, title }) => ({ deck, card, title, ...scoreOf(same) })))
    .filter(({ correct, total }) => correct < total)
    .sort((a, b) => b.total - b.correct - (a.total - a.correct));
  const unanswered = asked.length - answers.length;
  return { reports: reports.length, ...scoreOf(answers), unanswered, tags: scoresByTag(answers), missed };
}
