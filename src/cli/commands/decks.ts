import type { OpenDeck } from "../../deck/catalog.ts";
import { dailyDecks, newcomerDecks } from "../../study/picked.ts";
import { learnerDay, planFor } from "../../study/scope.ts";
import { count } from "../../text/count.ts";
import { waitingLabel } from "../../ui/content/wording.ts";
import { gap, span, textWidth } from "../../ui/layout/line.ts";
import { sayLines } from "../display.ts";
import { openDecks, openProgress } from "../library.ts";
import { sayJson } from "../output.ts";

export async function run(options: { json?: boolean }): Promise<void> {
  const progress = openProgress();
  const decks = await openDecks([]);
  const picked = dailyDecks(decks, progress, learnerDay(progress, Date.now()));
  const rows = decks.map((deck) => ({
    deck,
    plan: planFor({ decks: [deck] }, progress, Date.now()),
    paused: !picked.includes(deck),
  }));
  if (options.json) {
    return sayJson(
      rows.map(({ deck: { cards, keys: _, ...about }, plan, paused }) => {
        return { ...about, cards: cards.length, due: plan.due.length, new: plan.fresh.length, paused };
      }),
    );
  }
  const newcomers = newcomerDecks(decks, progress, learnerDay(progress, Date.now()));
  const leftOut = (deck: OpenDeck): string => (newcomers.includes(deck) ? "not picked" : "paused");
  const names = Math.max(...decks.map(({ name }) => textWidth(name)));
  const lines = rows.map(({ deck, plan, paused }) => [
    span(deck.name, "bold"),
    gap(names - textWidth(deck.name)),
    span(
      `${count(deck.cards.length, "card").padStart(12)}   ${(paused ? leftOut(deck) : waitingLabel(plan)).padEnd(17)}`,
    ),
    span(deck.origin ?? deck.place, "dim"),
  ]);
  sayLines(lines, progress.settings.theme);
}
