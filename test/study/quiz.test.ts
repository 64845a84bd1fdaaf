import { expect, test } from "vitest";
import { seededRandom } from "../../src/study/mix.ts";
import { answerQuiz, drawQuestions, markQuiz, startQuiz } from "../../src/study/quiz.ts";
import { quizReportOf } from "../../src/study/reports/quiz.ts";
import { sumReports } from "../../src/study/reports/sum.ts";
import { reportAsMarkdown } from "../../src/study/reports/write.ts";
import { builtIn, cardThat, refTo } from "../support/decks.ts";

const cards = builtIn("go").cards.map((card) => refTo(card));
const drawn = (pool, seed) => drawQuestions(pool, 12, seed).map(({ ref, variantIndex }) => `${ref.id} ${variantIndex}`);

test("a seed gives the same quiz whatever the order of the cards", () => {
  expect(drawn(cards.toReversed(), "week1")).toEqual(drawn(cards, "week1"));
  expect(drawn(cards, "week2")).not.toEqual(drawn(cards, "week1"));
});

test("a seed's numbers are pinned, since teams share seeds across releases", () => {
  // printf 'a 0' | sha256sum
  expect(seededRandom("a")(2 ** 48).toString(16)).toBe("e7fc2e46e57d");
});

test("a quiz covers every tag before it repeats one", () => {
  const tags = new Set(cards.flatMap((card) => card.tags));
  expect(new Set(drawQuestions(cards, tags.size, "s").flatMap(({ ref }) => ref.tags))).toEqual(tags);
});

test("an answer after the deadline does not count", () => {
  const quiz = startQuiz(drawQuestions([refTo(cardThat("compiles", "compiles"))], 1, "s"), "s", 0, 1000);
  expect(markQuiz(answerQuiz(quiz, { type: "compiles" }, 999))[0].correct).toBe(true);
  const late = answerQuiz(quiz, { type: "compiles" }, 1500);
  expect(markQuiz(late)[0].correct).toBe(false);
  expect(sumReports([quizReportOf(late)])).toMatchObject({ total: 0, unanswered: 1, tags: [] });
});

test("a card's title stays text in a Markdown report", () => {
  const card = { ...cardThat("compiles", "compiles"), title: "<script> | [a](b) --> \x1b[2J" };
  const markdown = reportAsMarkdown(quizReportOf(startQuiz(drawQuestions([refTo(card)], 1, "s"), "s", 0)));
  expect(markdown).toContain("&#60;script&#62; &#124; &#91;a&#93;(b)");
  expect(markdown.match(/-->/g)).toHaveLength(1);
  expect(markdown).not.toContain("\x1b");
});
