import { expect, test } from "vitest";
import { answerKeyOf } from "../../src/deck/answer-key.ts";
import { DEFAULT_SETTINGS } from "../../src/progress/settings.ts";
import { startSession } from "../../src/study/session.ts";
import { cardThat, refTo } from "../support/decks.ts";

test("a card whose answer has changed comes back with that variant, even if it was the last one shown", () => {
  const [card, failing] = [cardThat("compiles", "compiles"), cardThat("compiles", "compile-error").variants[0]];
  const [passing] = card.variants;
  const learned = { ...card, variants: [passing, failing] };
  const changed = { ...card, variants: [passing, { ...failing, outcome: passing.outcome }] };
  const learner = {
    settings: DEFAULT_SETTINGS,
    stateOf: () => ({ memory: { variant: 1, seen: "01", answerKey: answerKeyOf(learned) } }),
  };
  const shown = (current) =>
    startSession([refTo(current)], false, { learner, now: 0, random: () => 0 }).turn.question.variantIndex;
  expect([shown(learned), shown(changed)]).toEqual([0, 1]);
});
