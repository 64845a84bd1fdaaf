import { cardsIn, learnerDay } from "../../study/scope.ts";
import { statisticsOf } from "../../study/statistics.ts";
import { statisticsLines } from "../../ui/content/statistics.ts";
import { outputWidth, sayLines } from "../display.ts";
import { openDecks, openProgress } from "../library.ts";
import { sayJson } from "../output.ts";

export async function run(wanted: string[], { json, plain }: { json?: boolean; plain?: boolean }): Promise<void> {
  const progress = openProgress();
  const decks = await openDecks(wanted);
  const today = learnerDay(progress, Date.now());
  const histories = progress.reviewsByCard(wanted.length > 0 ? decks.map(({ name }) => name) : undefined);
  const statistics = statisticsOf(cardsIn({ decks }), histories, progress, today);
  if (json) sayJson(statistics);
  else sayLines(statisticsLines(statistics, today, outputWidth(), !plain), plain ? undefined : progress.settings.theme);
}
