import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { identify } from "../../src/exchange/identity.ts";
import { scratch } from "../support/command.ts";
import { FIXTURES, importInto, installedCards, SEEDED } from "./samples.ts";

const cardsOf = (texts, file = "a.md") =>
  texts.map((text, index) => {
    const [front, back = "nil"] = text.split(" => ");
    return { id: `old-${index}`, front, back, tags: [], source: { file, line: index + 1 } };
  });

/** For each card of the new file, the place of the old card whose id it has, or -1. */
function heirs(before, after, file) {
  const { ids } = identify(cardsOf(before), cardsOf(after, file), new Map());
  return ids.map((id) => (id.startsWith("old-") ? Number(id.slice(4)) : -1));
}

test.each([
  ["Waht is teh zero value?", "What is the zero value?"],
  ["Zero vlue of a map?", "Zero value of a map?"],
  ["zero value of map", "Zero value of a map?"],
  ["Zero value of the the map?", "Zero value of the map?"],
  ["Is a lock neccesary?", "Is a lock necessary?"],
  ["Zero valueof maps", "Zero value of maps"],
  ["Whats len(s)?", "What's `len(s)`?"],
  ["What does `Pritnln` return?", "What does `Println` return?"],
  ["Capital of Frnce? => Paris", "Capital of France? => Paris"],
  ["gorutine => a thread", "goroutine => a thread"],
  ["A nil mpa is [...] => empty\n\nA nil mpa is empty", "A nil map is [...] => empty\n\nA nil map is empty"],
])("%j mended to %j is the same card", (was, now) => {
  expect(heirs([was], [now])).toEqual([0]);
});

test.each([
  ["Zero value of a map?", "Zero value of a slice?"],
  ["Zero value of an int?", "Zero value of a uint?"],
  ["Zero value of int8?", "Zero value of int16?"],
  ["Is Rc Copy?", "Is Arc Copy?"],
  ["Is a < b?", "Is a > b?"],
  ["Is a map safe?", "Is a map unsafe?"],
  ["Is a map safe?", "Is a map not safe?"],
  ["Zero value of `[]int`?", "Zero value of `[][]int`?"],
  ["What does `Print` return?", "What does `Printf` return?"],
  ["Where is Iran? => Asia", "Where is Iraq? => Asia"],
  ["日本在哪里 => 亚洲", "日照在哪里 => 亚洲"],
  ["Waht is len? => 1", "What is len? => 2"],
])("%j replaced by %j is another card", (was, now) => {
  expect(heirs([was], [now])).toEqual([-1]);
});

test("a card that is still in the file, or in another file, gives its progress to no other", () => {
  expect(heirs(["Waht is len?"], ["What is len?", "Waht is len?"])).toEqual([-1, 0]);
  expect(heirs(["Waht is len?"], ["What is len?"], "b.md")).toEqual([-1]);
});

test("where two cards could be the mended one, neither is", () => {
  expect(heirs(["Is it a stak?"], ["Is it a stack?", "Is it a stalk?"])).toEqual([-1, -1]);
  expect(heirs(["Is it a stak?", "Is it a stck?"], ["Is it a stack?"])).toEqual([-1]);
});

test("a word that the file still uses is no typo, and nor is a lone word with a common answer", () => {
  expect(
    heirs(["Size of a rune?", "Type of a rune? => int32"], ["Size of a rule?", "Type of a rune? => int32"]),
  ).toEqual([-1, 1]);
  expect(heirs(["horse => noun", "cat => noun"], ["house => noun", "cat => noun"])).toEqual([-1, 1]);
});

test("whatever is mended, dropped and reordered at once, no card gets another's id", () => {
  const topics = ["map", "slice", "channel", "pointer", "interface", "function"];
  const property = fc.property(fc.subarray(topics), fc.shuffledSubarray(topics), (before, after) => {
    const [was, now] = [
      before.map((topic) => `Zreo value of a ${topic}?`),
      after.map((topic) => `Zero value of a ${topic}?`),
    ];
    expect(heirs(was, now)).toEqual(after.map((topic) => before.indexOf(topic)));
  });
  fc.assert(property, SEEDED);
});

test("a mended card is named, and keeps its id even when its deck is removed and imported anew", async () => {
  const home = scratch();
  const typed = join(FIXTURES, "front-typo.md");
  const mended = join(
    scratch({ "front-typo.md": readFileSync(typed, "utf8").replace("Waht", "What") }),
    "front-typo.md",
  );
  const ids = () => installedCards(home, "front-typo").map(({ id }) => id);
  await importInto(home, typed);
  const before = ids();
  expect(await importInto(home, mended)).toMatchObject({
    added: 0,
    updated: 1,
    missing: 0,
    mended: ["front-typo.md:7"],
  });
  expect(ids()).toEqual(before);
  rmSync(join(home, "decks"), { recursive: true });
  await importInto(home, mended);
  expect(ids()).toEqual(before);
});
