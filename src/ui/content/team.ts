import type { Named, TeamSummary } from "../../study/reports/sum.ts";
import { percent } from "../../study/tally.ts";
import { count } from "../../text/count.ts";
import { gap, hang, type Line, span, stack } from "../layout/line.ts";
import { barChart, tagChart } from "./charts.ts";
import { sentence } from "./prose.ts";

const MOST_LISTED = 5;
const LABEL_WIDTH = 10;

function headed(heading: string, lines: Line[]): Line[] {
  return lines.length > 0 ? [[span(heading, "bold")], ...lines] : [];
}

function totals(summary: TeamSummary): string[] {
  const { reports, correct, total, unanswered, study } = summary;
  const quizzes = count(reports - study.reports, study.reports > 0 ? "quiz report" : "report");
  const left = unanswered > 0 ? ` ${count(unanswered, "question")} not reached, and not counted.` : "";
  const reviews = `${study.correct} of ${study.total} reviews right (${percent(study)})`;
  return [
    ...(reports > study.reports
      ? [`${quizzes}: ${correct} of ${total} answers right (${percent(summary)}).${left}`]
      : []),
    ...(study.reports > 0 ? [`${count(study.reports, "progress report")}: ${reviews}.`] : []),
  ];
}

export function teamLines(summary: TeamSummary, width: number): Line[] {
  const { tags, mastery, missed, wrongAnswers, flags } = summary;
  const hasManyDecks = new Set([...missed, ...flags].map(({ deck }) => deck)).size > 1;
  const placeOf = ({ deck, card, source }: Named): string =>
    `${hasManyDecks ? `${deck}: ` : ""}${source ? `${source.file}:${source.line}` : card}`;
  const nameOf = ({ card, title, variant }: Named & { variant?: number }): string =>
    `${title ?? card}${variant === undefined ? "" : `, variant ${variant + 1}`}`;
  const inner = width - LABEL_WIDTH;
  const entry = (label: string, ...lines: Line[][]): Line[] => hang([span(label.padEnd(LABEL_WIDTH))], lines.flat());
  const mastered = mastery.map(({ tag, cards, seen, mastery: fraction }) => ({
    label: tag,
    fraction,
    figures: `${percent({ correct: fraction, total: 1 }).padStart(4)}  ${percent({ correct: seen, total: cards })} seen`,
  }));
  const misses = missed.slice(0, MOST_LISTED).flatMap((card) => {
    const place = card.source ? sentence(placeOf(card), inner, "dim") : [];
    return entry(`${card.total - card.correct} of ${card.total}`, sentence(nameOf(card), inner), place);
  });
  const wrong = wrongAnswers.slice(0, MOST_LISTED).flatMap((answer) => {
    const said = `Said: ${answer.given}${answer.expected ? ` · Right: ${answer.expected}` : ""}`;
    return entry(count(answer.count, "time"), sentence(said, inner), sentence(nameOf(answer), inner, "dim"));
  });
  const flagged = flags.flatMap((flag) => {
    const note = `${flag.note || "(no note)"}${flag.reports > 1 ? ` (in ${flag.reports} reports)` : ""}`;
    return [
      ...sentence(`${placeOf(flag)}  ${nameOf(flag)}`, width, "accent"),
      ...hang([gap(2)], sentence(note, width - 2)),
    ];
  });
  return stack(
    totals(summary).flatMap((text) => sentence(text, width)),
    headed("Mastery by tag, the weakest first", barChart(mastered, width)),
    headed(`${mastered.length > 0 ? "Quizzes by" : "By"} tag, the hardest first`, tagChart(tags, width)),
    headed("Missed most", misses),
    headed("Commonest wrong answers", wrong),
    headed("Flags", flagged),
  );
}
