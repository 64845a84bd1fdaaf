import { expect, test } from "vitest";
import { claimOf, contradiction } from "../../../src/generate/found/read/claims.ts";

function told(lines, outcome, isAsked = false) {
  const comments = lines.map((text, row) => ({ text, row, alone: true }));
  return contradiction(claimOf({ leadIn: [], after: [], isAsked }, {}, comments), outcome);
}
const prints = (output) => ({ type: "prints", output });

test.each([
  ["a value that nothing prints", ["Output: 6"], prints("")],
  ["a traceback", ["Output: Traceback (most recent call last):", "KeyError: 1"], { type: "panics", output: "" }],
  ["a full stop that is left out", ["Output: one", "two"], prints("one.\ntwo\n")],
  ["an output that is cut short", ["Output: [0, 1, ..., 4]"], prints("[0, 1, 2, 3, 4]\n")],
  ["an output that is said to vary", ["Output:", "b", "a", "(in any order)"], prints("a\nb\n")],
])("%s is no disagreement", (_, lines, outcome) => {
  expect(told(lines, outcome)).toBeUndefined();
});

test("another number is one, and so is silence where a quiz states an output", () => {
  expect(told(["Output: 1.5"], prints("1 5\n"))).toBe('prints "1.5"');
  expect(told(["Output: 6"], prints(""), true)).toBe('prints "6"');
});
