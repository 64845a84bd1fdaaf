import type { OpenDeck } from "../deck/catalog.ts";
import type { Progress } from "../progress/progress.ts";
import { progressReportOf } from "../study/reports/progress.ts";
import { learnerDay } from "../study/scope.ts";
import { statisticsFor } from "../study/statistics.ts";
import { UserError } from "../system/errors.ts";
import { count } from "../text/count.ts";
import { warn } from "./output.ts";
import { reportFile } from "./report-file.ts";

/** A lead has no need of someone's private decks, so the team's are taken if there are any, and else those in use. */
function decksToReport(decks: OpenDeck[], progress: Progress): OpenDeck[] {
  const shared = decks.filter(({ origin }) => origin !== undefined);
  const isUsed = ({ name, cards }: OpenDeck): boolean =>
    cards.map(({ id }) => progress.stateOf(name, id)).some(({ memory, flag }) => memory || flag !== undefined);
  return shared.length > 0 ? shared : decks.filter(isUsed);
}

/** `stats --report`. */
export function writeProgressReport(path: string, open: OpenDeck[], areNamed: boolean, progress: Progress): void {
  const write = reportFile(path);
  const decks = areNamed ? open : decksToReport(open, progress);
  if (decks.length === 0)
    throw new UserError("You have not studied or flagged a card yet, so there is nothing to report.");
  const histories = progress.reviewsByCard(decks.map(({ name }) => name));
  const statistics = statisticsFor(decks, true, progress, learnerDay(progress, Date.now()));
  const report = progressReportOf(decks, histories, progress, statistics);
  write(report);
  const flags = count(report.cards.filter(({ flag }) => flag !== undefined).length, "flag");
  warn(`Wrote your progress in ${report.decks.join(", ")} and ${flags} to ${path}.`);
}
