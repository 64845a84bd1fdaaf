import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { notesOf } from "../../src/exchange/notes.ts";
import { ON_PROJECT, PRINTS_LIST, RAISES, SYNTAX_ERROR } from "../support/cards.ts";
import { doesit } from "../support/command.ts";
import { homeWith } from "../support/decks.ts";

test("an error's type is named with the answer or after it, and a near miss is shown its exact form", () => {
  const home = homeWith([RAISES, { ...RAISES, id: "again" }, SYNTAX_ERROR, PRINTS_LIST]);
  const input = "raises keyerror\nraises\nKeyError\nsyntax error\n2 3 4\n";
  const { stdout } = doesit(["study", "mine"], { home, input });
  expect(stdout.match(/✓ Right/g)).toHaveLength(4);
  expect(stdout.match(/Which type of error does it raise\?/g)).toHaveLength(1);
  expect(stdout).toContain('It prints "[2, 3, 4]". Note the exact form.');
  expect(stdout).not.toMatch(/panic|compile/);
});

test("the plain mode and exports show signatures with the question, and doc comments with the answer", () => {
  const { stdout } = doesit(["study", "mine"], { home: homeWith([ON_PROJECT]), input: "3\n" });
  const [note] = notesOf({ name: "mine", cards: [ON_PROJECT] });
  for (const [question, answer] of [stdout.split("✓ Right"), [note.front, note.back]]) {
    expect(question).toContain("func Split(cents int) int");
    expect(question).not.toContain("rounds up");
    expect(answer).toMatch(/func Split[\s\S]*Split rounds up/);
  }
});

test.each([
  ["at its question", ":flag too vague\n?\n\n"],
  ["among the misses", "?\n:flag 7 no such miss\n:flag 1 too vague\n\n"],
])("a card that is flagged %s reaches the progress and the report", (_, input) => {
  const home = homeWith([PRINTS_LIST]);
  const report = join(home, "report.json");
  doesit(["quiz", "mine", "--report", report], { home, input });
  expect(doesit(["cards", "mine", "--json"], { home }).json()[0].progress.flag).toBe("too vague");
  expect(readFileSync(report, "utf8")).toContain("too vague");
});
