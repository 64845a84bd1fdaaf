import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { giveUp, open, QUESTION, VERDICT } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

const due = (home) => doesit(["due", "--json"], { home }).json().due;

test("a quiz gives no feedback until the end, walks through the misses, and offers them for review", async () => {
  const home = scratch();
  const report = join(home, "r.json");
  const terminal = open(["quiz", "go-interview", "--count", "3", "--time", "10m", "--report", report], { home });
  await terminal.see(/\d:\d\d left/);
  for (const next of ["2/3", "3/3", "Score: 0 of 3"]) expect(await giveUp(terminal, next)).not.toMatch(VERDICT);
  const scores = terminal.text;
  for (const miss of [1, 2, 3]) expect(await terminal.press(KEYS.enter, `Miss ${miss} of 3`)).toMatch(VERDICT);
  expect(due(home)).toBe(0);
  await terminal.press("a", "Added to today's review");
  expect(await terminal.exit("q")).toBe(0);
  expect(terminal.text).toContain("Score: 0 of 3");
  const tags = JSON.parse(readFileSync(report, "utf8")).questions.flatMap((question) => question.tags);
  expect(scores.match(/0% {2}0 of \d/g)).toHaveLength(new Set(tags).size);
  expect([due(home), doesit(["stats", "--json"], { home }).json().reviews]).toEqual([3, 0]);
});

test.each([[[]], [["--plain"]]])("the countdown ends a quiz by itself, with options %j", async (options) => {
  const terminal = open(["quiz", "rust", "--count", "1", "--time", "1s", ...options], { home: scratch(), rows: 60 });
  expect(await terminal.see("Time ran out")).toContain("1 not answered");
});

test("an interrupted quiz leaves a report of what was answered", async () => {
  const home = scratch();
  const terminal = open(["quiz", "go", "--count", "2", "--report", join(home, "r.json")], { home });
  await terminal.see(QUESTION);
  await giveUp(terminal, "2/2");
  await terminal.exit(KEYS.ctrlC);
  expect(JSON.parse(readFileSync(join(home, "r.json"), "utf8")).questions.map(({ answered }) => answered)).toEqual([
    true,
    false,
  ]);
});

test("a plain quiz changes the schedule only when asked to", () => {
  const home = scratch();
  const quiz = (input) => doesit(["quiz", "rust", "--count", "2"], { home, input });
  expect(quiz("?\n?\ny\n")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Score: 0 of 2[\s\S]*Miss 2 of 2/),
  });
  expect(due(home)).toBe(0);
  quiz("?\n?\nadd\n");
  expect(due(home)).toBe(2);
});

test("the countdown goes on under the list of keys, and a question never reached is no miss", async () => {
  const terminal = open(["quiz", "rust", "--time", "3s"], { home: scratch() });
  await terminal.see(QUESTION);
  await terminal.press(KEYS.esc, /Keys.* left|Time ran out/);
  expect(await terminal.see("Time ran out")).toContain("No misses");
});

test("a report does not replace some other file", () => {
  const cwd = scratch({ "notes.md": "# Notes" });
  expect(doesit(["quiz", "--report", "notes.md"], { home: scratch(), cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, "notes.md"), "utf8")).toBe("# Notes");
});
