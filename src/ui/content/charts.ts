import { percent, type TagScore } from "../../study/tally.ts";
import { DAY, dateOf, weekdayOf } from "../../system/days.ts";
import { fitTo, gap, type Line, span, textWidth } from "../layout/line.ts";

/** A horizontal bar. The filled part is heavier, so it reads without colour. */
export function bar(fraction: number, width: number): Line {
  const filled = Math.round(Math.max(0, Math.min(1, fraction || 0)) * width);
  return [span("━".repeat(filled), "accent"), span("─".repeat(width - filled), "dim")];
}

/** Labelled bars that line up. Without `drawn`, only the figures. */
export function barChart(
  rows: { label: string; fraction: number; figures: string }[],
  width: number,
  drawn = true,
): Line[] {
  if (!drawn) return rows.map(({ label, figures }) => [span(`${label}: ${figures.trim().replace(/ +/g, " ")}`)]);
  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
  const labels = Math.min(22, widest(rows.map(({ label }) => label)));
  const bars = Math.max(4, Math.min(30, width - labels - widest(rows.map(({ figures }) => figures)) - 4));
  return rows.map(({ label, fraction, figures }) => [
    ...fitTo([span(label)], labels),
    gap(2),
    ...bar(fraction, bars),
    gap(2),
    span(figures),
  ]);
}

export function tagChart(scores: TagScore[], width: number, drawn = true): Line[] {
  const rows = scores.map((score) => ({
    label: score.tag,
    fraction: score.correct / score.total,
    figures: `${percent(score).padStart(4)}  ${score.correct} of ${score.total}`,
  }));
  return barChart(rows, width, drawn);
}

const SHADES = ["░", "▒", "▓", "█"];
const WEEKDAYS = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** A column a week, up to today. A day's shade is its share of the busiest day shown. */
export function heatMap(calendar: Record<string, number>, today: number, width: number): Line[] {
  const weeks = Math.min(53, Math.floor((width - 4) / 2));
  const mondays = Array.from({ length: weeks }, (_, week) => today - weekdayOf(today) - 7 * (weeks - 1 - week));
  const countOn = (day: number): number => calendar[dateOf(day)] ?? 0;
  const busiest = Math.max(1, ...mondays.flatMap((monday) => WEEKDAYS.map((_, weekday) => countOn(monday + weekday))));
  const months = mondays.reduce((text, monday, week) => {
    const date = new Date(monday * DAY);
    return date.getUTCDate() <= 7 ? `${text.padEnd(3 + 2 * week)}${MONTHS[date.getUTCMonth()]}` : text;
  }, "");
  const rows = WEEKDAYS.map((name, weekday): Line => {
    const days = mondays.map((monday) => monday + weekday).filter((day) => day <= today);
    const shades = days.map((day) => SHADES[Math.ceil((countOn(day) / busiest) * SHADES.length) - 1]);
    return [span(name, "dim"), ...shades.map((shade) => (shade ? span(` ${shade}`, "accent") : span(" ·", "dim")))];
  });
  return [[span(months, "dim")], ...rows];
}

const EIGHTHS = [" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];
const COLUMN_ROWS = 3;

/** A column a day from today, over its figure and weekday. */
export function dayColumns(counts: number[], today: number): Line[] {
  const most = Math.max(1, ...counts);
  const rows = Array.from({ length: COLUMN_ROWS }, (_, row): Line => {
    const eighths = counts.map((count) => Math.ceil((count / most) * COLUMN_ROWS * 8) - (COLUMN_ROWS - 1 - row) * 8);
    return eighths.map((height) => span(`${(EIGHTHS[Math.max(0, Math.min(8, height))] ?? " ").repeat(3)} `, "accent"));
  });
  const figures = counts.map((count) => span(`${count > 999 ? `${Math.floor(count / 1000)}k` : count} `.padStart(4)));
  return [...rows, figures, counts.map((_, day) => span(` ${WEEKDAYS[weekdayOf(today + day)]} `, "dim"))];
}
