import { seededRandom } from "../../src/study/mix.ts";
import { nextVariant, placesByAnswer, withSeen } from "../../src/study/rotation.ts";
import { refTo } from "./decks.ts";

/** The places of the variants that this many reviews of a card show. */
export function rotationOf(card, reviews, seed) {
  const [ref, random] = [refTo(card), seededRandom(`${seed} ${card.id}`)];
  let shown = {};
  return Array.from({ length: reviews }, () => {
    const variant = nextVariant(ref, shown, random);
    shown = { variant, answerKey: ref.answerKey, seen: withSeen(shown, ref.answerKey, [variant]) };
    return variant;
  });
}

/** The share of cards that repeat a variant while another is unseen, and the score of "the opposite of last time". */
export function rotationFigures(cards, laterReviews, seed) {
  const runs = cards.map((card) => ({ card, places: rotationOf(card, card.variants.length + laterReviews, seed) }));
  const early = runs.filter(({ card, places }) => new Set(places.slice(0, -laterReviews)).size < card.variants.length);
  const flips = runs
    .filter(({ card }) => card.kind === "compiles" && placesByAnswer(card).length === 2)
    .flatMap(({ card, places }) => {
      const fails = places
        .slice(-laterReviews - 1)
        .map((place) => card.variants[place].outcome.type === "compile-error");
      return fails.slice(1).map((answer, index) => answer !== fails[index]);
    });
  return {
    early: early.length / cards.length,
    opposite: flips.filter(Boolean).length / flips.length,
    guesses: flips.length,
  };
}
