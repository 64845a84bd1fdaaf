import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.ts";
import { FIXTURES, importInto, installedCards, read } from "./samples.ts";

const readCase = (name) => read(name, readFileSync(join(FIXTURES, name)));

test.each([
  [
    "fence-closed-on-code-line.md",
    ["First?\n```go\nfmt.Println(1)\n```", "1"],
    ["Second?\n```go\nfmt.Println(2)\n```", "2"],
  ],
  ["html-comments.md", ["Zero value of a map?", "nil"], ["What is a rune?", "An int32"]],
  [
    "one-liners-after-card.md",
    ["Zero value of a map?", "nil"],
    ["Zero value of an int", "0"],
    ["Zero value of a bool", "false"],
  ],
  [
    "one-liner-with-path.md",
    ["Which function swaps two values?", "std::mem::swap"],
    ["How do you make an empty vector?", "Vec::new()"],
    ["Zero value of an int", "0"],
  ],
  ["triple-colon.md", ["goroutine", "a lightweight thread"], ["a lightweight thread", "goroutine"]],
  [
    "bracket-text.md",
    ["The type [4]int is an [...].", "array\n\nThe type [4]int is an array."],
    ["See [[Ownership]] for why a value [...].", "moves\n\nSee [[Ownership]] for why a value moves."],
  ],
  [
    "cloze-code.csv",
    ["A Go set is `map[T][...]`", "struct{}\n\nA Go set is `map[T]struct{}`"],
    ["Call [...] for an empty vector", "Vec::new()\n\nCall Vec::new() for an empty vector"],
  ],
  ["hash-row.txt", ["#[derive(Copy)] needs which other derive?", "Clone"], ["What does Box own?", "A heap value"]],
  ["text-extra-header.csv", ["A nil map can be [...]", "read\n\nA nil map can be read\nbut not written"]],
  ["txt-guessed-html.txt", ["Is a<b && c>d valid Go?", "Yes"], ["How is an ampersand written in HTML?", "&amp;"]],
  ["choice-columns.csv", ["What is the zero value of a map?", "nil"], ["What is len of a nil slice?", "0"]],
])("%s gives its cards, and leaves nothing out", async (name, ...expected) => {
  const { sides, omitted } = await readCase(name);
  expect({ sides, omitted }).toEqual({ sides: expected, omitted: {} });
});

test("cards whose question or answer is a picture inside a template's words are left out and named", async () => {
  expect(await readCase("picture-cards.apkg")).toMatchObject({
    sides: [],
    omitted: { "media-only": ['cid:10 "len"', 'cid:11 "len"', 'cid:20 "cap"', 'cid:21 "cap"'] },
  });
});

test("a quote nested too deep is refused with its file and line", async () => {
  await expect(readCase("deep-quote.md")).rejects.toThrow("deep-quote.md:3: this card is nested more than 100 levels");
});

/** `kept` gives, for each card of the file, its place in the deck that the first release made of it. */
test.each([
  ["bracket-text.md", [1, 3]],
  ["choice-columns.csv", [0, 1]],
  ["cloze-code.csv", [0, 1]],
  ["front-typo.md", [0, 1, 2]],
  ["html-comments.md", [1, 2]],
  ["one-liners-after-card.md", [0, -1, -1]],
  ["triple-colon.md", [0, -1]],
  ["txt-guessed-html.txt", [0, 1]],
])("the cards that the first release made of %s keep their ids", async (file, kept) => {
  const [home, { name }] = [scratch(), parse(file)];
  mkdirSync(join(home, "decks"));
  copyFileSync(join(FIXTURES, "first-release", `${name}.deck.json`), join(home, "decks", `${name}.deck.json`));
  const before = installedCards(home, name).map(({ id }) => id);
  await importInto(home, join(FIXTURES, file));
  const { sides } = await readCase(file);
  const after = installedCards(home, name);
  const ids = sides.map(([front]) => after.find((card) => (card.front ?? card.question) === front).id);
  expect(ids.map((id) => before.indexOf(id))).toEqual(kept);
});
