import type { Progress } from "../../progress/progress.ts";
import { cardsIn, learnerDay } from "../../study/scope.ts";
import { cardLabel, type Listed, listCards, searchCards } from "../../study/search.ts";
import { FILTERS, isLeech, statusOf } from "../../study/status.ts";
import { dateOf } from "../../system/days.ts";
import { UserError } from "../../system/errors.ts";
import { groupBy } from "../../system/group.ts";
import { count } from "../../text/count.ts";
import { standingLabel } from "../../ui/content/card.ts";
import { CardsScreen } from "../../ui/screens/cards.ts";
import { hasScreen } from "../display.ts";
import { openDecks, openProgress, scopeOf } from "../library.ts";
import { say, sayJson, warn } from "../output.ts";
import { showScreens } from "../screens.ts";

interface Options {
  search?: string;
  tag?: string[];
  is?: string;
  unsuspend?: boolean;
  plain?: boolean;
  json?: boolean;
}

function cardJson({ ref, card }: Listed, progress: Progress, today: number): object {
  const state = progress.stateOf(ref.deck, ref.id);
  const { memory, flag = null } = state;
  const { reps = 0, lapses = 0, stability = null, difficulty = null } = memory ?? {};
  const [status, due] = [statusOf(ref, state, today), memory ? dateOf(memory.dueDay) : null];
  return {
    deck: ref.deck,
    ...card,
    progress: { status, due, reps, lapses, stability, difficulty, leech: isLeech(state), flag },
  };
}

function cardRow({ ref, card }: Listed, progress: Progress, today: number): string {
  const state = progress.stateOf(ref.deck, ref.id);
  return [ref.deck, ref.id, standingLabel(ref, state, today), cardLabel(card), state.flag].filter(Boolean).join("\t");
}

function unsuspend(cards: Listed[], progress: Progress): number {
  const suspended = cards.map(({ ref }) => ref).filter(({ deck, id }) => progress.stateOf(deck, id).suspended);
  for (const [deck, refs] of groupBy(suspended, (ref) => ref.deck))
    progress.suspend(
      deck,
      refs.map(({ id }) => id),
      false,
    );
  return suspended.length;
}

export async function run(decks: string[], options: Options): Promise<void> {
  const filter = FILTERS.find((name) => name === options.is);
  if (options.is !== undefined && !filter) throw new UserError(`--is takes one of: ${FILTERS.join(", ")}.`, 2);
  const progress = openProgress();
  const refs = cardsIn(scopeOf(await openDecks(decks), options.tag));
  if (hasScreen(options) && !options.json && !options.unsuspend) {
    return showScreens(progress, (shell) => new CardsScreen(shell, refs, options.search, filter));
  }
  const today = learnerDay(progress, Date.now());
  const found = searchCards(listCards(refs), options.search ?? "", filter, progress, today);
  if (options.unsuspend) (options.json ? warn : say)(`Unsuspended ${count(unsuspend(found, progress), "card")}.`);
  if (options.json) sayJson(found.map((card) => cardJson(card, progress, today)));
  else if (found.length === 0) warn("No card matches.");
  else if (!options.unsuspend) say(found.map((card) => cardRow(card, progress, today)).join("\n"));
}
