import { expect, test } from "vitest";
import { describeOutcome } from "../../src/deck/outcome.ts";

test("a program that prints an empty line is not said to print nothing", () => {
  const told = ["", "\n", "a\n"].map((output) => describeOutcome({ type: "prints", output }, "go"));
  expect(told).toEqual(["prints nothing", "prints only white space", 'prints "a"']);
});

test("a fatal error is not called a panic", () => {
  const messages = ["panic: deadlock", "fatal error: all goroutines are asleep - deadlock!", "fatal error: sync: no"];
  const told = messages.map((message) => describeOutcome({ type: "panics", output: "", message }, "go"));
  expect(told).toEqual(["panics", "deadlocks", "ends in a fatal error"]);
});
