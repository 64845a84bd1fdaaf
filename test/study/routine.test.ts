import { join } from "node:path";
import { expect, test } from "vitest";
import { hashOf } from "../../src/deck/card-keys.ts";
import { openDeck } from "../../src/deck/catalog.ts";
import { Progress } from "../../src/progress/progress.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { planDay } from "../../src/study/queue.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { DAY } from "../../src/system/days.ts";
import { scratch } from "../support/command.ts";
import { deckText, recallCard } from "../support/decks.ts";

const TODAY = 20_000;
/** These two have the same hash. */
const [KNOWN, UNKNOWN] = ["costarring", "liquid"];

test("the shortcut through a store gives the day's plan that looking up each card gives", async () => {
  expect(hashOf(KNOWN)).toBe(hashOf(UNKNOWN));
  const random = seededRandom("routine");
  const ids = [KNOWN, UNKNOWN, ...Array.from({ length: 300 }, (_, index) => `card-${index}`)];
  const cards = ids.map((id) => recallCard(id, { tags: [`tag-${random(2)}`], level: 1 + random(3) }));
  const home = scratch({ "mine.deck.json": deckText("mine", cards) });
  const deck = await openDeck({ path: join(home, "mine.deck.json"), place: "file" }, join(home, "cache"));
  const about = (card, daysAgo) => ({ deck: "mine", card, at: (TODAY - daysAgo + 0.5) * DAY });
  const review = ({ id, answerKey }, daysAgo) => ({
    type: "review",
    ...about(id, daysAgo),
    rating: 1 + random(4),
    shift: 0,
    answerKey: random(4) > 0 ? answerKey : [undefined, "0000ffff"][random(2)],
  });
  const some = (oneIn) => deck.cards.filter(({ id }) => id !== UNKNOWN && random(oneIn) === 0);
  const earlier = new Progress(home, applyEvent);
  earlier.record(review(deck.cards[0], 90), review({ id: "gone" }, 90));
  for (const [oneIn, daysAgo] of [
    [2, 60],
    [2, 30],
    [2, 4],
    [9, 0],
    [30, -9],
    [30, 2],
  ]) {
    earlier.record(...some(oneIn).map((card) => review(card, daysAgo - (daysAgo > 4 ? random(9) : 0))));
  }
  earlier.record(...some(15).map(({ id }) => ({ type: "suspend", ...about(id, 1), on: true })));
  earlier.record(...some(15).map(({ id }) => ({ type: "bury", ...about(id, 1), untilDay: TODAY + 1 })));
  earlier.close();

  const progress = new Progress(home, applyEvent);
  progress.record(...some(15).map((card) => review(card, 1)));
  expect(progress.routineOf("mine", deck.keys).stability.filter(Boolean).length).toBeGreaterThan(100);
  for (const limit of [20, 1000]) {
    progress.set("reviews-per-day", limit);
    for (const day of [TODAY - 3, TODAY, TODAY + 1, TODAY + 40]) {
      for (const wanted of [{}, { tags: ["tag-0"] }, { levels: [2] }]) {
        const [quick, slow] = [deck, { cards: deck.cards }].map((one) => {
          const { due, fresh, ...counts } = planDay([one], progress, day, wanted);
          return { due: due.map(({ id }) => id), fresh: fresh.map(({ id }) => id), ...counts };
        });
        expect(quick).toEqual(slow);
      }
    }
  }
});
