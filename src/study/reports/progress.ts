import type { OpenDeck } from "../../deck/catalog.ts";
import { variantIdOf } from "../../deck/variant-id.ts";
import type { ReviewEvent } from "../../progress/events.ts";
import { cardsIn } from "../scope.ts";
import type { Statistics } from "../statistics.ts";
import type { Learner } from "../status.ts";
import { scoreOf } from "../tally.ts";
import { type ProgressReport, placeOf, withoutHome } from "./format.ts";

/** It says what is known and what was flagged, and nothing of when or how long someone studied. */
export function progressReportOf(
  decks: OpenDeck[],
  histories: ReviewEvent[][],
  learner: Learner,
  { date, tags }: Statistics,
): ProgressReport {
  const reviewsOf = new Map(histories.map((reviews) => [`${reviews[0]?.deck} ${reviews[0]?.card}`, reviews]));
  const cards = cardsIn({ decks }).flatMap((ref): ProgressReport["cards"] => {
    const { deck, id } = ref;
    const reviews = reviewsOf.get(`${deck} ${id}`) ?? [];
    const { flag, flaggedVariant } = learner.stateOf(deck, id);
    if (reviews.length === 0 && flag === undefined) return [];
    const card = ref.load();
    const variant = card.variants.findIndex((_, index) => variantIdOf(card, index) === flaggedVariant);
    const score = scoreOf(reviews.map(({ rating }) => ({ correct: rating > 1 })));
    const flagged = flag !== undefined && {
      flag: withoutHome(flag),
      variantId: flaggedVariant,
      variant: variant < 0 ? undefined : variant,
    };
    return [{ deck, card: id, title: card.title, tags: card.tags, source: placeOf(card), ...score, ...flagged }];
  });
  return {
    format: "doesit-report",
    version: 2,
    kind: "progress",
    date,
    decks: decks.map(({ name }) => name),
    tags: tags.map(({ tag, cards: amount, seen, mastery }) => ({ tag, cards: amount, seen, mastery })),
    cards,
  };
}
