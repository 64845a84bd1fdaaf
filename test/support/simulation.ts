/** A simulated learner, who studies through the real queue and scheduler, and forgets by an FSRS model of their own. */
import { default_w, fsrs } from "ts-fsrs";
import { DEFAULT_SETTINGS, tuningOf } from "../../src/progress/settings.ts";
import { planDay } from "../../src/study/queue.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { DAY } from "../../src/system/days.ts";

export const START = 20_000;
/** The chance of a right answer to a card never met, on the day too, and to one just explained. */
const UNTAUGHT = 0.6;
const RETRY = 0.85;

/** The scheduler always assumes the first. The second's memories start half as stable, grow less and fade faster. */
export const MINDS = {
  average: default_w,
  forgetful: default_w.map((weight, index) =>
    index < 4 ? weight / 2 : index === 8 ? weight - 0.4 : index === 20 ? 0.4 : weight,
  ),
};

/** A small seeded generator, since a digest a draw would be most of a simulation's time. */
function chances(seed) {
  let state = (seed + 1) * 7919;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export class SimulatedLearner {
  states = new Map();
  reviews = 0;
  /** Answers on each day that had any. */
  loads = [];
  #truths = new Map();

  constructor({ cards, settings, mind = "average", seed = 0 }) {
    this.cards = Array.from({ length: cards }, (_, index) => ({ deck: "mine", id: `c${index}`, tags: [], level: 1 }));
    this.settings = { ...DEFAULT_SETTINGS, ...settings };
    this.mind = fsrs({ w: MINDS[mind] });
    this.chance = chances(seed);
  }

  stateOf(_, id) {
    return this.states.get(id) ?? {};
  }

  waiting(day) {
    const { due, fresh } = planDay([this], this, day);
    return [...due, ...fresh];
  }

  recallOf(id, day) {
    const truth = this.#truths.get(id);
    if (!truth) return UNTAUGHT;
    return truth.day === day ? RETRY : this.mind.forgetting_curve(day - truth.day, truth.stability);
  }

  /** Answers a card until it is right. */
  learn({ id }, day) {
    for (let rating = 1; rating === 1; this.reviews++) {
      rating = this.chance() < this.recallOf(id, day) ? 3 : 1;
      const truth = this.#truths.get(id);
      this.#truths.set(id, { ...this.mind.next_state(truth ?? null, day - (truth?.day ?? day), rating), day });
      const event = { type: "review", card: id, at: day * DAY, shift: 0, rating, tuning: tuningOf(this.settings) };
      this.states.set(id, applyEvent(this.stateOf("mine", id), event));
    }
  }

  /** Does all that is asked on each day before `by`, but for those `missed`. */
  studyUntil(by, missed = []) {
    for (let day = START; day < by; day++) {
      if (missed.includes(day - START)) continue;
      const before = this.reviews;
      for (const card of this.waiting(day)) this.learn(card, day);
      this.loads.push(this.reviews - before);
    }
    return this;
  }

  recallOn(day) {
    return this.cards.reduce((sum, { id }) => sum + this.recallOf(id, day), 0) / this.cards.length;
  }
}

export function planOf(days) {
  return { decks: ["mine"], from: START, by: START + days };
}

/** The mean over some learners. */
export function outcome({ days, missed, ...learner }, settings, seeds) {
  const runs = seeds.map((seed) =>
    new SimulatedLearner({ ...learner, settings, seed }).studyUntil(START + days, missed),
  );
  const mean = (figure) => runs.reduce((sum, run) => sum + figure(run), 0) / runs.length;
  return {
    reviews: mean(({ reviews }) => reviews),
    recall: mean((run) => run.recallOn(START + days)),
    busiest: mean(({ loads }) => Math.max(...loads)),
  };
}

/**
 * The settings under which the ordinary schedule does best with at least this many reviews. For several rates of new
 * cards, the retention is raised until it asks for that many.
 */
export function bestSettingsFor(reviews, scenario, seeds) {
  const rates = [1, 1.25, 1.5, 2, 4].map((haste) => Math.ceil((haste * scenario.cards) / scenario.days));
  const tried = rates.map((rate) => {
    const settingsAt = (retention) => ({ "new-per-day": rate, "reviews-per-day": 9999, retention });
    let [low, high] = [0.7, 0.99];
    for (let step = 0; step < 7; step++) {
      const middle = (low + high) / 2;
      if (outcome(scenario, settingsAt(middle), seeds).reviews < reviews) low = middle;
      else high = middle;
    }
    return { settings: settingsAt(high), ...outcome(scenario, settingsAt(high), seeds) };
  });
  // Intervals are whole days, so the count moves in steps. A step that overshoots far is no fair match.
  const near = tried.filter((candidate) => candidate.reviews <= reviews * 1.1);
  const fewest = tried.toSorted((a, b) => a.reviews - b.reviews).slice(0, 1);
  return (near.length > 0 ? near : fewest).toSorted((a, b) => b.recall - a.recall)[0].settings;
}
