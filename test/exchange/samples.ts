import { join } from "node:path";
import { newDeck, readDeck, writeDeck } from "../../src/deck/file.ts";
import { importFile } from "../../src/exchange/import.ts";
import { Omissions } from "../../src/exchange/omissions.ts";
import { readContents } from "../../src/exchange/read.ts";
import { scratch } from "../support/command.ts";

export const FIXTURES = join(import.meta.dirname, "../fixtures/imports");
export const SEEDED = { seed: 20_260_101, numRuns: 300 };

/** Text that HTML, Anki's templates, its clozes, its media tags, MathJax and spreadsheets each would like to act on. */
export const AWKWARD = '=[]int <T> & &amp; {{c1::a::b}} {{Front}} [sound:x.mp3] [$]x[/$] \\(y\\) e\u0301;@SUM(A1) "q"';

const source = { file: "sample.md", line: 1 };

export function program(body, outcome, why) {
  return { language: "go", languageVersion: "1.22", code: `package main\n\nfunc main() {\n${body}\n}\n`, outcome, why };
}

/** One card of each kind. Its outcomes are test data, not a compiler's. */
export function sampleCards() {
  return [
    {
      id: "append",
      kind: "prints",
      title: "Append may share its array",
      tags: ["slices", "go::core"],
      source,
      explanation: "A slice is a view of an array.",
      link: "https://example.com/spec?a=1&b=2#Appending",
      variants: [
        program("\tshow([][]int{{1}}) // a < b && c", { type: "prints", output: "[[1]]\n" }, "It has `cap` 1."),
        program("\tvar unused []int", { type: "compile-error", line: 4, message: "declared and not used" }),
        program("\tshow(none[0])", { type: "panics", output: "start\n", message: "index out of range" }),
      ],
    },
    {
      id: "order",
      kind: "choice",
      tags: ["maps"],
      source,
      explanation: "",
      question: "In what order does `range` visit a map?",
      options: [
        { text: "Unspecified", correct: true, why: "It varies on purpose." },
        { text: "Sorted", correct: false, why: "Only printing sorts." },
        { text: "As inserted", correct: false },
      ],
      variants: [],
    },
    {
      id: "awkward",
      kind: "recall",
      tags: ["-odd"],
      source,
      explanation: "",
      front: AWKWARD,
      back: "-1\n\n```rust\nuse std::mem;\n\nfn f<T>(x: &T) {\n    let _ = [x];\n}\n```",
      variants: [],
    },
  ];
}

export function sampleDeck(cards = sampleCards()) {
  return newDeck({ name: "sample", toolchains: {}, cards });
}

export function deckFile(cards = sampleCards()) {
  const path = join(scratch(), "sample.deck.json");
  writeDeck(path, sampleDeck(cards));
  return path;
}

export function installedCards(home, name) {
  return readDeck(join(home, "decks", `${name}.deck.json`)).cards;
}

export function sidesOf(cards) {
  return cards.map(({ front, back }) => [front, back]);
}

/** Imports a file that has no reviews. */
export function importInto(home, path) {
  return importFile(path, {}, { home, progress: { importReviews: () => 0, suspend() {} }, notify() {} });
}

/** Reads a file of this name and content as `doesit import` would. */
export async function read(name, content, options = {}) {
  const notices = [];
  const omissions = new Omissions();
  const path = join(scratch({ [name]: content }), name);
  const contents = await readContents(path, options, { omissions, notify: (notice) => notices.push(notice) });
  const omitted = Object.fromEntries(omissions.list().map(({ reason, names }) => [reason, names]));
  return { ...contents, sides: sidesOf(contents.cards ?? []), omitted, notices };
}
