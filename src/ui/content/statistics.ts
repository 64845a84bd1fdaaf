import type { Statistics } from "../../study/statistics.ts";
import { percent } from "../../study/tally.ts";
import { count } from "../../text/count.ts";
import { type Line, span, stack } from "../layout/line.ts";
import { barChart, dayColumns, heatMap } from "./charts.ts";
import { sentence } from "./prose.ts";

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

/** Without `drawn`, the same facts in words, for a screen reader. */
export function statisticsLines(statistics: Statistics, today: number, width: number, drawn = true): Line[] {
  const { calendar, forecast, tags, weakest } = statistics;
  const heading = (text: string): Line => [span(text, "bold")];
  const begun = tags.filter(({ seen }) => seen > 0);
  const rows = begun.map((tag) => ({
    label: tag.tag,
    fraction: tag.mastery,
    figures:
      `${Math.round(tag.mastery * 100)}%`.padStart(4) +
      `${tag.seen}/${tag.cards} seen`.padStart(12) +
      `${percent(tag)} right`.padStart(12),
  }));
  const untouched =
    tags.length > begun.length ? [[span(`${count(tags.length - begun.length, "tag")} not begun`, "dim")]] : [];
  const advice = `Weakest areas: ${weakest.join(", ")}. Try: doesit study --cram --tag ${weakest[0]}`;
  return stack(
    headlines(statistics).flatMap((text) => sentence(text, width)),
    drawn ? [heading("Reviews by day"), ...heatMap(calendar, today, width)] : [],
    [heading("Due in the next 14 days"), ...(drawn ? dayColumns(forecast, today) : [[span(forecast.join(", "))]])],
    [heading("Mastery by tag"), ...barChart(rows, width, drawn), ...untouched],
    weakest.length > 0 ? sentence(advice, width) : [],
  );
}
