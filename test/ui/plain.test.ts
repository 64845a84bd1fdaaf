import { expect, test } from "vitest";
import { clockAt } from "../support/clock.ts";
import { doesit } from "../support/command.ts";
import { cardsOfKind, cardThat, homeWith, plainAnswer, recallCard } from "../support/decks.ts";

const [yes, no] = [cardThat("compiles", "compiles"), cardThat("compiles", "compile-error")];
const study = (home, lines, args = [], env = {}) =>
  doesit(["study", "mine", ...args], { home, env, input: lines.join("\r\n") });
const reviews = (home) => doesit(["stats", "--json"], { home }).json().reviews;

test("each answer is one line, and the output has no escapes", () => {
  const cards = [yes, no, ...["prints", "panics", "compile-error"].map((type) => cardThat("prints", type))];
  const home = homeWith(cards);
  const { status, stdout } = study(
    home,
    cards.map((card) => plainAnswer(card, card.variants[0])),
  );
  expect([status, reviews(home)]).toEqual([0, 5]);
  expect(stdout).toContain("5 cards, 5 right the first time");
  expect(stdout).not.toContain("\x1b");
});

test("? is wrong and moves on, for every kind, and the end of input ends the session", () => {
  const home = homeWith([yes, cardThat("prints", "prints"), ...cardsOfKind("choice", 1), recallCard("r")]);
  expect(study(home, ["?", "?", "?", "?"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("4 cards, 0 right"),
  });
  expect(doesit(["due", "mine", "--json"], { home }).json()).toMatchObject({ due: 4, new: 0 });
});

test("a line that is no answer is asked again, and n alone asks for the line", () => {
  const { stdout } = study(homeWith([no]), ["maybe", "n", "x", String(no.variants[0].outcome.line)]);
  expect(stdout).toContain("1 card, 1 right");
});

test("a recall card counts only once it is rated", () => {
  const home = homeWith([recallCard("r")]);
  expect(study(home, ["", ""]).stdout).toContain("Back of r");
  expect(reviews(home)).toBe(0);
  expect(study(home, ["", "4"]).stdout).toContain("Saved as Easy");
});

test("commands regrade, undo and show the twin", () => {
  const home = homeWith(cardsOfKind("compiles", 3));
  const { stdout } = study(home, ["?", ":twin", ":right", "?", ":undo", ":flag see this", ":quit", "?"]);
  expect(stdout).toMatch(/The twin [\s\S]*Saved as Good[\s\S]*Undone[\s\S]*1 card, 1 right/);
  expect(reviews(home)).toBe(1);
  expect(doesit(["cards", "mine", "--is", "flagged"], { home }).stdout).toMatch(/^mine\t.*\tsee this\n$/);
});

test("--limit caps the cards, and --cram leaves the schedule alone", () => {
  const home = homeWith([yes, { ...yes, id: "second" }]);
  expect(study(home, ["y", "y"], ["--cram"]).stdout).toContain("2 cards, 2 right");
  expect(reviews(home)).toBe(0);
  study(home, ["y", "y"], ["--limit", "1"]);
  expect(reviews(home)).toBe(1);
});

test("a card that keeps being forgotten is pointed out as a leech", () => {
  const home = homeWith([yes]);
  study(home, ["y"], [], clockAt("2026-01-01T12:00Z"));
  const outputs = [2, 3, 4, 5, 6, 7].map(
    (month) => study(home, ["?", "y"], [], clockAt(`2026-0${month}-01T12:00Z`)).stdout,
  );
  expect(outputs.map((output) => output.includes("A leech"))).toEqual([false, false, false, false, false, true]);
  expect(doesit(["cards", "--is", "leech", "--json"], { home }).json()).toHaveLength(1);
});

test("a mistyped command or a line out of range is no answer, and commands work at the line prompt", () => {
  const home = homeWith([cardThat("prints", "prints"), no]);
  const { stdout } = study(home, [":udno", ":bury", "n 99", "99", ":quit", "?"]);
  expect(stdout).toMatch(/no command :udno[\s\S]*Which line[\s\S]*No cards answered/);
  expect(reviews(home)).toBe(0);
});

test("new cards from one note are kept apart", () => {
  const note = (id, line) => recallCard(id, { source: { file: "notes.md", line } });
  const { stdout } = study(homeWith([note("a1", 1), note("a2", 1), note("b1", 2), note("b2", 2)]), ["?", "?", "?"]);
  expect(stdout.match(/(?<=Front of )\w+/g)).toEqual(["a1", "b1", "a2", "b2"]);
});
