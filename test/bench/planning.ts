import { cardsOfKind } from "../support/decks.ts";
import { rotationFigures } from "../support/rotation.ts";
import { bestSettingsFor, outcome, planOf } from "../support/simulation.ts";

const SCENARIOS = [
  ["100 cards, 7 days", { cards: 100, days: 7 }],
  ["160 cards, 14 days", { cards: 160, days: 14 }],
  ["160 cards, 14 days, 3 of them missed", { cards: 160, days: 14, missed: [2, 3, 9] }],
  ["160 cards, 14 days, a forgetful learner", { cards: 160, days: 14, mind: "forgetful" }],
  ["250 cards, 30 days", { cards: 250, days: 30 }],
  ["250 cards, 90 days", { cards: 250, days: 90 }],
];
const seedsFrom = (first, length) => Array.from({ length }, (_, index) => first + index);
const percent = (share) => `${(100 * share).toFixed(1)}%`;

/** These are counts, not times, so they are the same on any machine. */
export function benchPlanning() {
  const [tuning, learners] = [seedsFrom(1, 2), seedsFrom(100, 20)];
  const cell = ({ recall, reviews }) => `${percent(recall)} with ${Math.round(reviews)}`;
  console.log(
    "\n| Recall on the day, with how many reviews | Default settings | Best settings | Plan |\n| --- | --- | --- | --- |",
  );
  for (const [name, scenario] of SCENARIOS) {
    const planned = outcome(scenario, { plan: planOf(scenario.days) }, learners);
    const best = outcome(scenario, bestSettingsFor(planned.reviews, scenario, tuning), learners);
    console.log(`| ${name} | ${cell(outcome(scenario, {}, learners))} | ${cell(best)} | ${cell(planned)} |`);
  }
  const cards = [...cardsOfKind("compiles"), ...cardsOfKind("prints")];
  const { early, opposite, guesses } = rotationFigures(cards, 100, "bench");
  console.log(`\nOf ${cards.length} built-in cards, ${percent(early)} repeat a variant while another is unseen.`);
  console.log(
    `After that, "the opposite of last time" is right in ${percent(opposite)} of ${guesses} yes-or-no guesses.`,
  );
}
