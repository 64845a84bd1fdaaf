import { expect, test } from "vitest";
import { describeOutcome } from "../../src/deck/outcome.ts";

test("a program that prints an empty line is not said to print nothing", () => {
  const told = ["", "\n", "a\n"].map((output) => describeOutcome({ type: "prints", output }, "go"));
  expect(told).toEqual(["prints nothing", "prints only white space", 'prints "a"']);
});
