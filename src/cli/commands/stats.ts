import { learnerDay } from "../../study/scope.ts";
import { answeredDecks, statisticsFor } from "../../study/statistics.ts";
import { sentence } from "../../ui/content/prose.ts";
import { drillAdvice, statisticsLines, weakestLabel } from "../../ui/content/statistics.ts";
import { stack } from "../../ui/layout/line.ts";
import { hasScreen, outputWidth, sayLines } from "../display.ts";
import { openDecks, openProgress } from "../library.ts";
import { sayJson } from "../output.ts";
import { showScreens } from "../screens.ts";

interface Options {
  report?: string;
  json?: boolean;
  plain?: boolean;
}

export async function run(wanted: string[], { report, json, plain }: Options): Promise<void> {
  const progress = openProgress();
  const decks = await openDecks(wanted);
  if (report !== undefined) {
    const { writeProgressReport } = await import("../progress-report.ts");
    writeProgressReport(report, decks, wanted.length > 0, progress);
    if (!json) return;
  }
  const today = learnerDay(progress, Date.now());
  const statistics = statisticsFor(decks, wanted.length > 0, progress, today);
  if (json) return sayJson(statistics);
  const { weakest } = statistics;
  const answered = answeredDecks(decks, statistics.quizzes, progress).map(({ name, path, place }) =>
    place === "file" ? path : name,
  );
  const advice = weakest.length > 0 ? `${weakestLabel(statistics)} ${drillAdvice(answered, weakest)}` : undefined;
  const width = outputWidth();
  const lines = stack(statisticsLines(statistics, today, width, !plain), advice ? sentence(advice, width) : []);
  // The prompt that follows takes a row too.
  if (!hasScreen({ plain }) || lines.length < process.stdout.rows)
    return sayLines(lines, plain ? undefined : progress.settings.theme);
  const { StatisticsScreen } = await import("../../ui/screens/statistics.ts");
  await showScreens(progress, (shell) => new StatisticsScreen(shell, decks, statistics, today));
}
