import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { installFetched } from "../../src/deck/install.ts";
import { holdersOf } from "../../src/deck/note-numbers.ts";
import { exportDecks } from "../../src/exchange/export.ts";
import { scratch } from "../support/command.ts";
import { deckFile, FIXTURES, program, read, SEEDED, sampleCards, sampleDeck } from "./samples.ts";

const [card] = sampleCards();
const [prints, fails, panics] = card.variants;
const first = program("\tadded()", { type: "compile-error", line: 4, message: "undefined" });
const RELEASED = readFileSync(join(FIXTURES, "first-release", "sample.csv"), "utf8");

async function exported(home, deck, notify = expect.unreachable) {
  const out = join(scratch(), "a.csv");
  await exportDecks(home, [deck], out, 0, notify);
  return readFileSync(out, "utf8");
}

const withVariants = (...variants) => deckFile([{ ...card, variants }]);

async function guidsIn(table, ...texts) {
  const { cards } = await read("a.csv", table);
  return texts.map((text) => cards.find(({ front }) => front.includes(text)).anki.guid);
}

test("a deck that has not changed is exported as the first release exported it", async () => {
  expect(await exported(scratch(), deckFile())).toBe(RELEASED);
});

test("notes stay with their programs when variants are added, reordered, edited and removed", async () => {
  const home = scratch();
  const before = await guidsIn(await exported(home, deckFile()), "a < b", "unused", "none[0]");
  const grown = await guidsIn(
    await exported(home, withVariants(panics, first, fails, prints)),
    "a < b",
    "unused",
    "none[0]",
    "added",
  );
  expect(grown.slice(0, 3)).toEqual(before);
  expect(before).not.toContain(grown[3]);
  const edited = { ...fails, code: fails.code.replace("[]int", "[]bool") };
  const shrunk = await exported(home, withVariants(prints, edited, panics));
  expect(await guidsIn(shrunk, "a < b", "unused", "none[0]")).toEqual(before);
  expect(await guidsIn(await exported(home, withVariants(first)), "added")).toEqual([grown[3]]);
});

test("a deck that is replaced after an export by the first release keeps that export's notes", async () => {
  const home = scratch();
  installFetched(home, sampleDeck(), "/team");
  installFetched(home, sampleDeck([{ ...card, variants: [first, ...card.variants] }]), "/team");
  const texts = ["a < b", "unused", "none[0]"];
  expect(await guidsIn(await exported(home, "sample"), ...texts)).toEqual(await guidsIn(RELEASED, ...texts));
});

test("a home that can't keep the record still exports, and says what may follow", async () => {
  const notices = [];
  const table = await exported(scratch({ "anki-notes": "" }), deckFile(), (notice) => notices.push(notice));
  expect([table, notices]).toEqual([RELEASED, [expect.stringContaining("a later one may move programs")]]);
});

test("through any series of versions, a program that stays keeps its number, and no two share one", () => {
  const bodies = fc.shuffledSubarray(["a", "b", "c", "d", "e"], { minLength: 1 });
  const property = fc.property(fc.array(bodies), (versions) => {
    let earlier = [];
    for (const version of versions) {
      const variants = version.map((body) => program(body, { type: "compiles" }));
      const holders = holdersOf({ ...card, variants }, earlier);
      expect(holders.flatMap(({ code, gone }) => (gone ? [] : code)).sort()).toEqual(
        variants.map(({ code }) => code).sort(),
      );
      for (const [number, { code }] of earlier.entries()) {
        if (variants.some((variant) => variant.code === code)) expect(holders[number].code).toBe(code);
      }
      earlier = holders;
    }
  });
  fc.assert(property, SEEDED);
});
