import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeDeck } from "../../src/deck/file.ts";
import { installCards } from "../../src/exchange/install.ts";
import { Omissions } from "../../src/exchange/omissions.ts";
import { scratch } from "../support/command.ts";
import { installedCards, SEEDED, sampleCards, sampleDeck } from "./samples.ts";

/** Installs cards written as "front=back", or "front=back=guid". */
function install(home, file, ...written) {
  const cards = written.map((text, index) => {
    const [front, back, guid] = text.split("=");
    return { front, back, anki: guid && { guid, ordinal: 0 }, tags: [], source: { file, line: index + 1 } };
  });
  return installCards(home, "mine", cards, new Omissions()).changes;
}

const deckIn = (home) =>
  Object.fromEntries(installedCards(home, "mine").map((card) => [`${card.front}=${card.back}`, card.id]));

test("a mended back updates its card, and a card that left the file stays and is counted", () => {
  const home = scratch();
  install(home, "a.csv", "a=1", "b=2", "c=3");
  const before = deckIn(home);
  expect(install(home, "a.csv", "d=4", "b=two", "a=1")).toEqual({ added: 1, updated: 1, unchanged: 1, missing: 1 });
  expect(deckIn(home)).toMatchObject({ "a=1": before["a=1"], "b=two": before["b=2"], "c=3": before["c=3"] });
});

test("a renamed file with most of the same fronts is a newer version", () => {
  const home = scratch();
  install(home, "a.csv", "a=1", "b=2");
  expect(install(home, "a-v2.csv", "a=1", "b=two")).toMatchObject({ added: 0, updated: 1 });
});

test("another file loses no card, even one with the same front", () => {
  const home = scratch();
  install(home, "rivers.csv", "bank=shore", "bed=bottom");
  expect(install(home, "money.csv", "bank=lender")).toEqual({ added: 1, updated: 0, unchanged: 0, missing: 0 });
  expect(Object.keys(deckIn(home))).toEqual(["bank=shore", "bed=bottom", "bank=lender"]);
});

test("a guid follows its card through any edit, and keeps twins apart", () => {
  const home = scratch();
  install(home, "a.apkg", "a=1=g1", "a=1=g2");
  expect(install(home, "b.apkg", "new=text=g1", "a=1=g3")).toMatchObject({ added: 1, updated: 1 });
});

test("accents stored the macOS way name the same card", () => {
  const home = scratch();
  install(home, "a.csv", "café=1");
  expect(install(home, "a.csv", "café=1".normalize("NFD")).added).toBe(0);
});

test("importing the same cards again, in any order and with namesakes and repeats, changes nothing", () => {
  const card = fc.stringMatching(/^[abc]=[123]$/);
  const property = fc.property(fc.array(card, { minLength: 1 }), (cards) => {
    const home = scratch();
    install(home, "a.csv", ...cards);
    const before = deckIn(home);
    const unchanged = new Set(cards).size;
    expect(install(home, "a.csv", ...cards.toReversed())).toEqual({ added: 0, updated: 0, unchanged, missing: 0 });
    expect(deckIn(home)).toEqual(before);
  });
  fc.assert(property, { ...SEEDED, numRuns: 50 });
});

test.each([
  ["generated", sampleDeck()],
  ["generated", sampleDeck(sampleCards().filter(({ kind }) => kind === "recall"))],
  ["added", { ...sampleDeck([]), origin: "/decks" }],
])("a deck that was %s is left alone", (made, deck) => {
  const home = scratch();
  const path = join(home, "decks", "mine.deck.json");
  writeDeck(path, deck);
  const before = readFileSync(path, "utf8");
  expect(() => install(home, "a.csv", "a=1")).toThrow(`was ${made}, not imported`);
  expect(readFileSync(path, "utf8")).toBe(before);
});
