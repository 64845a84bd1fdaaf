import fc from "fast-check";
import { expect, test } from "vitest";
import { Progress } from "../../src/progress/progress.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { Sitting } from "../../src/study/sitting.ts";
import { scratch } from "../support/command.ts";
import { cardsOfKind, cardThat, refTo } from "../support/decks.ts";
import { rotationFigures, rotationOf } from "../support/rotation.ts";

const [passing, failing] = ["compiles", "compile-error"].map((type) => cardThat("compiles", type).variants[0]);
const cardOf = (answers) => ({
  ...cardThat("compiles", "compiles"),
  variants: [...answers].map((answer, index) => ({ ...(answer === "y" ? passing : failing), code: `${index}\n` })),
});

function review(home, card, seed) {
  const progress = new Progress(home, applyEvent);
  const sitting = new Sitting([refTo(card)], false, { progress, clock: Date.now, random: seededRandom(seed) });
  const { code } = sitting.session.turn.question.variant;
  sitting.act({ type: "answer", answer: { type: "unknown" } });
  progress.close();
  return code;
}

test("every variant comes before any repeats, across restarts, a reordering and a new variant", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 5 }), fc.nat(4), fc.string(), (count, before, seed) => {
      const [home, grown] = [scratch(), cardOf("ynynyn".slice(0, count + 1))];
      const first = { ...grown, variants: grown.variants.slice(0, count) };
      const later = { ...grown, variants: grown.variants.toReversed() };
      const shown = grown.variants.map((_, turn) =>
        review(home, turn < Math.min(before, count) ? first : later, seed + turn),
      );
      expect(new Set(shown).size).toBe(count + 1);
    }),
    { seed: 3, numRuns: 12 },
  );
});

test("in practice, which saves nothing, a failed card still returns with each variant in turn", () => {
  const surroundings = { progress: new Progress(scratch(), applyEvent), clock: Date.now, random: () => 0 };
  const sitting = new Sitting([refTo(cardOf("ynyn"))], true, surroundings);
  const shown = [1, 2, 3, 4].map(() => {
    const { variantIndex } = sitting.session.turn.question;
    sitting.act({ type: "answer", answer: { type: "unknown" } });
    sitting.act({ type: "grade", rating: 1 });
    return variantIndex;
  });
  expect(shown.sort()).toEqual([0, 1, 2, 3]);
});

test.each(["yn", "yynn", "yyyn"])("once all of %s are seen, the last answer tells nothing of the next", (answers) => {
  expect(Math.abs(rotationFigures([cardOf(answers)], 3000, "hint").opposite - 0.5)).toBeLessThan(0.03);
});

test("a variant follows itself only if no other has its answer", () => {
  const places = rotationOf(cardOf("yynn"), 300, "again");
  expect(places.filter((place, index) => place === places[index - 1])).toEqual([]);
});

test("no built-in card repeats a variant while another is unseen", () => {
  expect(rotationFigures([...cardsOfKind("compiles"), ...cardsOfKind("prints")], 1, "all").early).toBe(0);
});
