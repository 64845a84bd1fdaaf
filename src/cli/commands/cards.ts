import type { Progress } from "../../progress/progress.ts";
import { cardsIn, learnerDay } from "../../study/scope.ts";
import { cardLabel, type Listed, listCards, searchCards } from "../../study/search.ts";
import { FILTERS, isLeech, statusOf } from "../../study/status.ts";
import { dateOf } from "../../system/days.ts";
import { UserError } from "../../system/errors.ts";
import { groupBy } from "../../system/group.ts";
import { count } from "../../text/count.ts";
import { didYouMean } from "../../text/suggest.ts";
import { standingLabel } from "../../ui/content/card.ts";
import { CardsScreen } from "../../ui/screens/cards.ts";
import { hasScreen } from "../display.ts";
import { type Narrowing, openDecks, openProgress, scopeOf } from "../library.ts";
import { say, sayJson, warn } from "../output.ts";
import { showScreens } from "../screens.ts";

interface Options extends Narrowing {
  search?: string;
  is?: string;
  suspend?: boolean;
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

/** Gives how many cards that changed. */
function suspend(cards: Listed[], progress: Progress, on: boolean): number {
  const changing = cards.filter(({ ref }) => Boolean(progress.stateOf(ref.deck, ref.id).suspended) !== on);
  for (const [deck, own] of groupBy(changing, ({ ref }) => ref.deck)) {
    progress.suspend(
      deck,
      own.map(({ ref }) => ref.id),
      on,
    );
  }
  return changing.length;
}

export async function run(decks: string[], options: Options): Promise<void> {
  const filter = FILTERS.find((name) => name === options.is);
  if (options.is !== undefined && !filter) {
    throw new UserError(`--is takes one of: ${FILTERS.join(", ")}.${didYouMean(options.is, [...FILTERS])}`, 2);
  }
  if (options.suspend && options.unsuspend) throw new UserError("Give only one of --suspend and --unsuspend.", 2);
  if (
    options.suspend &&
    decks.length === 0 &&
    !(options.search?.trim() || options.tag?.length || options.level?.length || filter)
  ) {
    throw new UserError(
      "That would suspend every card. Name a deck, or choose cards with --search, --tag, --level or --is.",
      2,
    );
  }
  const changes = options.suspend || options.unsuspend;
  const progress = openProgress();
  const refs = cardsIn(scopeOf(await openDecks(decks), options));
  if (hasScreen(options) && !options.json && !changes) {
    return showScreens(progress, (shell) => new CardsScreen(shell, refs, options.search, filter));
  }
  const today = learnerDay(progress, Date.now());
  const found = searchCards(listCards(refs), options.search ?? "", filter, progress, today);
  if (changes) {
    const changed = count(suspend(found, progress, !options.unsuspend), "card");
    (options.json ? warn : say)(`${options.suspend ? "Suspended" : "Unsuspended"} ${changed}.`);
  }
  if (options.json) sayJson(found.map((card) => cardJson(card, progress, today)));
  else if (found.length === 0) warn("No card matches.");
  else if (!changes) say(found.map((card) => cardRow(card, progress, today)).join("\n"));
}
