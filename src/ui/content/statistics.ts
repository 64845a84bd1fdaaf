import type { PastQuiz } from "../../study/quiz-history.ts";
import type { Statistics } from "../../study/statistics.ts";
import { percent, UNTAGGED } from "../../study/tally.ts";
import { count } from "../../text/count.ts";
import { shellWord } from "../../text/shell-word.ts";
import { type Line, span, stack } from "../layout/line.ts";
import { hasTwoPanes, paneWidths, sideBySide } from "../layout/panes.ts";
import { barChart, dayColumns, heatMap } from "./charts.ts";
import { sentence } from "./prose.ts";

const QUIZZES_SHOWN = 5;
/** What the forecast needs. */
const LEFT_PANE = 56;

function heading(text: string): Line {
  return [span(text, "bold")];
}

function headlines({ reviews, reviewsToday, streak, longestStreak, retention, cards }: Statistics): string[] {
  const aim = `aim ${Math.round(retention.desired * 100)}%`;
  return [
    `Streak: ${count(streak, "day")} (longest ${longestStreak})`,
    `Reviews: ${reviews} (${reviewsToday} today)`,
    retention.total > 0
      ? `True retention: ${percent(retention)} of ${retention.total} in 30 days (${aim})`
      : `True retention: known once cards come back (${aim})`,
    `Cards: ${cards.seen} of ${cards.total} seen, ${cards.suspended} suspended, ${count(cards.leeches, "leech", "leeches")}`,
  ];
}

/** The latest quizzes, and how the last of them compares with the first. */
function quizLines(quizzes: PastQuiz[], width: number, drawn: boolean): Line[] {
  const shown = quizzes.slice(-QUIZZES_SHOWN);
  const rows = shown.map((quiz) => ({
    label: quiz.date,
    fraction: quiz.correct / quiz.total,
    figures: `${percent(quiz).padStart(4)}  ${quiz.correct} of ${quiz.total}`,
  }));
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return [];
  const change = Math.round(last.fraction * 100) - Math.round(first.fraction * 100);
  const trend = change === 0 ? "level" : `${change > 0 ? "up" : "down"} ${count(Math.abs(change), "point")}`;
  const title = rows.length > 1 ? `Quizzes: ${quizzes.length}, ${trend} over the last ${rows.length}` : "Quizzes: 1";
  return [heading(title), ...barChart(rows, width, drawn)];
}

function masteryLines({ tags }: Statistics, width: number, drawn: boolean): Line[] {
  const begun = tags.filter(({ seen, total }) => seen + total > 0);
  const rows = begun.map((tag) => ({
    label: tag.tag,
    fraction: tag.mastery,
    figures:
      `${Math.round(tag.mastery * 100)}%`.padStart(4) +
      ` ${tag.seen}/${tag.cards} seen`.padStart(12) +
      `${percent(tag)} right`.padStart(12),
  }));
  const untouched = tags.length - begun.length;
  const rest = untouched > 0 ? [[span(`${count(untouched, "tag")} not begun`, "dim")]] : [];
  return [heading("Mastery by tag"), ...barChart(rows, width, drawn), ...rest];
}

export function weakestLabel({ weakest }: Statistics): string {
  return `Weakest areas: ${weakest.join(", ")}.`;
}

/** For where there is no key to press. */
export function drillAdvice(decks: string[], tags: string[]): string {
  const named = tags.filter((tag) => tag !== UNTAGGED);
  const words = ["doesit", "study", ...decks, "--cram", ...(named.length > 0 ? ["--tag", named.join(",")] : [])];
  return `Try: ${words.map(shellWord).join(" ")}`;
}

/** In two columns where there is room. Without `drawn`, the same facts in words, for a screen reader. */
export function statisticsLines(statistics: Statistics, today: number, width: number, drawn = true): Line[] {
  const { calendar, forecast, quizzes } = statistics;
  const split = drawn && hasTwoPanes(width);
  const [column, rest] = split ? paneWidths(width, Math.max(LEFT_PANE, Math.floor(width / 2) - 2)) : [width, width];
  const left = stack(
    headlines(statistics).flatMap((text) => sentence(text, column)),
    quizLines(quizzes, column, drawn),
    drawn ? [heading("Reviews by day"), ...heatMap(calendar, today, column)] : [],
    [heading("Due in the next 14 days"), ...(drawn ? dayColumns(forecast, today) : [[span(forecast.join(", "))]])],
  );
  const right = masteryLines(statistics, rest, drawn);
  return split ? sideBySide(left, right, column) : stack(left, right);
}
