/** The sum of a team's reports. */
import { groupBy } from "../../system/group.ts";
import { type Score, scoreOf, scoresByTag, type TagScore } from "../tally.ts";
import { cardsOf, type ProgressReport, type Report, type ReportedCard } from "./format.ts";

export type Named = Pick<ReportedCard, "deck" | "card" | "title" | "source">;
type Spot = Named & Pick<ReportedCard, "variant" | "variantId">;

/** The score, `unanswered` and `tags` are those of the quizzes alone, which days of study would swamp. */
export interface TeamSummary extends Score {
  reports: number;
  /** Questions that a quiz ended before. They say nothing of a tag, so they are in no other figure. */
  unanswered: number;
  tags: TagScore[];
  /** The cards that were missed, in quizzes or in study, the most often first. */
  missed: (Score & Named)[];
  /** How many of the reports are of progress, and the reviews in them. */
  study: Score & { reports: number };
  /** The weakest first. Each learner's cards count, so `cards` is the sum over them. */
  mastery: ProgressReport["tags"];
  /** The commonest first. */
  wrongAnswers: (Spot & { given: string; expected?: string; count: number })[];
  /** In the order of the lessons. One flag may be in a quiz's report and in its taker's progress, so like ones are one. */
  flags: (Spot & { note: string; reports: number })[];
}

/** Each group of items with a key in common, by its first. */
function grouped<T, Sum>(items: T[], keyOf: (item: T) => unknown[], sum: (first: T, all: T[]) => Sum): Sum[] {
  return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()].map((all) => sum(all[0] as T, all));
}

function sumOf<T>(items: T[], amountOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}

function totalOf(scores: Score[]): Score {
  return { correct: sumOf(scores, ({ correct }) => correct), total: sumOf(scores, ({ total }) => total) };
}

/** An old report has no source, so another's is taken. */
function named({ deck, card, title }: Named, same: Named[]): Named {
  return { deck, card, title, source: same.findLast(({ source }) => source)?.source };
}

function spotOf(first: ReportedCard, same: Named[]): Spot {
  const { variant, variantId } = first;
  return { ...named(first, same), ...(variantId !== undefined && { variant, variantId }) };
}

function masteryOf(reports: ProgressReport[]): TeamSummary["mastery"] {
  return grouped(
    reports.flatMap(({ tags }) => tags),
    ({ tag }) => [tag],
    ({ tag }, all) => {
      const cards = sumOf(all, (each) => each.cards);
      const mastery = sumOf(all, (each) => each.mastery * each.cards) / Math.max(1, cards);
      return { tag, cards, seen: sumOf(all, ({ seen }) => seen), mastery };
    },
  ).sort((a, b) => a.mastery - b.mastery || (a.tag < b.tag ? -1 : 1));
}

function flagsOf(reports: Report[]): TeamSummary["flags"] {
  const placeOf = ({ deck, source }: Named): string => `${deck} ${source?.file} ${source?.line}`;
  return grouped(
    reports.flatMap(cardsOf).filter(({ flag }) => flag !== undefined),
    ({ deck, card, variantId, flag }) => [deck, card, variantId, flag],
    (first, same) => ({ ...spotOf(first, same), note: first.flag ?? "", reports: same.length }),
  ).sort((a, b) => placeOf(a).localeCompare(placeOf(b), "en", { numeric: true }));
}

export function sumReports(reports: Report[]): TeamSummary {
  const asked = reports.flatMap((report) => (report.version === 1 ? report.questions : []));
  const answers = asked.filter(({ answered }) => answered);
  const progress = reports.filter((report) => report.version === 2);
  const studied = progress.flatMap(({ cards }) => cards);
  const missed = grouped<Named & Score, Named & Score>(
    [...answers.map((answer) => ({ ...answer, ...scoreOf([answer]) })), ...studied],
    ({ deck, card }) => [deck, card],
    (first, same) => ({ ...named(first, same), ...totalOf(same) }),
  );
  const wrongAnswers = grouped(
    answers.filter(({ given }) => given !== undefined),
    ({ deck, card, variantId, given }) => [deck, card, variantId, given],
    (first, same) => ({
      ...spotOf(first, same),
      given: first.given ?? "",
      expected: first.expected,
      count: same.length,
    }),
  );
  return {
    reports: reports.length,
    ...scoreOf(answers),
    unanswered: asked.length - answers.length,
    tags: scoresByTag(answers),
    missed: missed
      .filter(({ correct, total }) => correct < total)
      .sort((a, b) => b.total - b.correct - (a.total - a.correct)),
    study: { reports: progress.length, ...totalOf(studied) },
    mastery: masteryOf(progress),
    wrongAnswers: wrongAnswers.sort((a, b) => b.count - a.count),
    flags: flagsOf(reports),
  };
}
