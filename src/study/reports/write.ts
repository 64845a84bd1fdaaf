/** A report as the text of a file. */
import { printable, printableJson } from "../../text/printable.ts";
import { percent, scoreOf, scoresByTag, type TagScore } from "../tally.ts";
import { cardsOf, type ProgressReport, type QuizReport, type Report } from "./format.ts";

function tagsOf({ questions }: QuizReport): TagScore[] {
  return scoresByTag(questions.filter(({ answered }) => answered));
}

export function reportAsJson(report: Report): string {
  if (report.version !== 1) return printableJson(report);
  const { questions, ...about } = report;
  return printableJson({ ...about, score: scoreOf(questions), tags: tagsOf(report), questions });
}

function markdownTable(heads: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const cell = (text: string): string =>
    printable(text.replace(/\s+/g, " ")).replace(/[\\`*_~[\]|!]|[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const lines = [heads, ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`);
  return lines.toSpliced(1, 0, `|${" --- |".repeat(heads.length)}`).join("\n");
}

function quizParts(report: QuizReport): string[] {
  const { questions, seed, takenAt, seconds } = report;
  const score = scoreOf(questions);
  const tags = tagsOf(report).map((tag) => [tag.tag, `${tag.correct} of ${tag.total}`, percent(tag)]);
  const asked = questions.map(({ deck, card, title, answered, correct, given = "" }) => {
    return [deck, title ?? card, correct ? "right" : answered ? "wrong" : "not answered", given];
  });
  return [
    `# Quiz: ${score.correct} of ${score.total} (${percent(score)})`,
    markdownTable(["Taken", "Seconds", "Seed"], [[takenAt, String(seconds), seed]]),
    markdownTable(["Tag", "Right", "Score"], tags),
    markdownTable(["Deck", "Card", "Result", "Wrong answer"], asked),
  ];
}

function progressParts({ date, decks, tags, cards }: ProgressReport): string[] {
  const mastered = tags.map(({ tag, seen, cards: all, mastery }) => {
    return [tag, `${seen} of ${all}`, percent({ correct: mastery, total: 1 })];
  });
  const reviewed = cards
    .filter(({ total }) => total > 0)
    .map(({ deck, card, title, correct, total }) => [deck, title ?? card, `${correct} of ${total}`]);
  return [
    "# Progress",
    markdownTable(["Date", "Decks"], [[date, decks.join(", ")]]),
    markdownTable(["Tag", "Cards seen", "Mastery"], mastered),
    markdownTable(["Deck", "Card", "Right"], reviewed),
  ];
}

/** The data rides along in a comment, so that `doesit report` reads this form too. */
export function reportAsMarkdown(report: Report): string {
  const data = JSON.stringify(report).replace(
    /[^ -~]|[<>]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const flags = cardsOf(report).flatMap(({ card, title, source, flag }) =>
    flag === undefined ? [] : [[title ?? card, source ? `${source.file}:${source.line}` : "", flag]],
  );
  const parts = [
    ...(report.version === 1 ? quizParts(report) : progressParts(report)),
    markdownTable(["Flagged card", "Written at", "Note"], flags),
    `<!-- doesit-report ${data} -->`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
