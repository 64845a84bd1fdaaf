/** Where every deck stands today. */
import type { OpenDeck } from "../deck/catalog.ts";
import type { Progress } from "../progress/progress.ts";
import { dailyDecks, newcomerDecks } from "./picked.ts";
import { type DeckPlan, joinPlans, type Plan, planDeck } from "./queue.ts";
import { type Readiness, readinessOf } from "./readiness.ts";
import { learnerDay, missesIn, type Scope, withMisses } from "./scope.ts";

export interface DeckStanding {
  scope: Scope;
  plan: Plan;
  /** A newcomer is a built-in deck that the learner has neither taken nor turned down. */
  role: "daily" | "paused" | "newcomer";
  cards: number;
  seen: number;
}

export interface Overview {
  /** The daily review as a whole. */
  daily: DeckStanding;
  /** In the order given. */
  decks: DeckStanding[];
  readiness?: Readiness;
}

export function overviewOf(all: OpenDeck[], progress: Progress, now: number): Overview {
  const today = learnerDay(progress, now);
  const [picked, newcomers] = [dailyDecks(all, progress, today), newcomerDecks(all, progress, today)];
  const decks = all.map((deck): DeckStanding & { plan: DeckPlan } => ({
    scope: { decks: [deck] },
    plan: planDeck(deck, progress, today),
    role: picked.includes(deck) ? "daily" : newcomers.includes(deck) ? "newcomer" : "paused",
    cards: deck.cards.length,
    seen: deck.cards.filter(({ id }) => progress.stateOf(deck.name, id).memory).length,
  }));
  const parts = decks.filter(({ role }) => role === "daily");
  const others = all.filter((deck) => !picked.includes(deck));
  const scope = { decks: picked, misses: missesIn(others, progress) };
  const plans = parts.map(({ plan }) => plan);
  const daily: DeckStanding = {
    scope,
    plan: withMisses(joinPlans(plans), scope, progress, today),
    role: "daily",
    cards: parts.reduce((sum, { cards }) => sum + cards, 0),
    seen: parts.reduce((sum, { seen }) => sum + seen, 0),
  };
  return { daily, decks, readiness: readinessOf(all, progress, today) };
}
