import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { read, SEEDED } from "../samples.ts";
import { ankiPackage, BASIC, CLOZE, collection, REVERSED, zstd } from "./packages.ts";

const readNote = async (fields, options) => read("deck.apkg", await ankiPackage(fields, options));
const withTemplate = (front, back) => ({ noteType: { ...BASIC, templates: [[front, back]] } });

describe.each(["old", "current"])("an %s package", (age) => {
  test("gives a card for each direction of a reversed note", async () => {
    const { sides, cards } = await readNote(["Bär", "bear"], { age, noteType: REVERSED, ordinals: [0, 1] });
    expect(sides).toEqual([
      ["Bär", "bear"],
      ["bear", "Bär"],
    ]);
    expect(cards[1]).toMatchObject({ anki: { guid: "guid", ordinal: 1 }, tags: ["one", "two"] });
  });

  test("gives a card for each cloze, and names a card whose cloze is gone", async () => {
    const { sides, omitted } = await readNote(["{{c1::a}} {{c3::b}}"], { age, noteType: CLOZE, ordinals: [0, 1, 2] });
    expect(sides).toEqual([
      ["[...] b", "a\n\na b"],
      ["a [...]", "b\n\na b"],
    ]);
    expect(omitted).toEqual({ "no-front": ['cid:1 "{{c1::a}} {{c3::b}}"'] });
  });

  test.each([
    [1, [3, 4, 2, 3]],
    [2, [2, 3, 2, 2]],
  ])("reads the learning buttons of scheduler %i as it meant them", async (scheduler, ratings) => {
    const log = [0, 0, 1, 2].map((kind, index) => [index === 1 ? 3 : 2, kind]);
    const { cards } = await readNote(["a", "b"], { age, log, scheduler });
    expect(cards[0].reviews.map(({ rating }) => rating)).toEqual(ratings);
  });
});

describe("review history", () => {
  const secondsKept = async (log, options) =>
    (await readNote(["a", "b"], { log, ...options })).cards[0].reviews.map(({ at }) => at / 1000);
  const [learn, review, reset] = [
    [3, 0],
    [3, 1],
    [0, 4, 0],
  ];

  test("leaves out manual, rescheduled and preview entries, and keeps an early review", async () => {
    expect(await secondsKept([learn, [0, 4], [0, 5], [0, 1], [2, 3, 0], [3, 3], review])).toEqual([1, 6, 7]);
  });

  test("starts after the last reset, logged or not", async () => {
    expect(await secondsKept([learn, reset, learn, learn, review])).toEqual([3, 4, 5]);
    expect(await secondsKept([learn, review, learn, review])).toEqual([3, 4]);
    expect(await secondsKept([learn, review], { type: 0 })).toEqual([]);
  });

  test("a scheduled card with no reviews is named", async () => {
    expect((await readNote(["a", "b"], { type: 2 })).omitted).toEqual({ "no-history": ['cid:0 "a"'] });
  });
});

describe("templates", () => {
  test.each([
    ["a typing box hides its answer", "{{Front}}{{type:Back}}", "{{Front}}<hr id=answer>{{type:Back}}", "q", "a"],
    ["conditions nest", "{{#Back}}{{^Front}}x{{/Front}}{{Front}}{{/Back}}{{#No}}y{{/No}}", "{{Back}}", "q", "a"],
    ["what a back adds above the rule stays", "{{Front}}", "{{Front}}!<hr id=answer>{{Back}}", "q", "q!\n\na"],
    ["special fields are filled", "{{Deck}}: {{ text:Front }}", "{{Back}} {{Tags}}", "Default: q", "a one two"],
  ])("%s", async (_, front, back, ...expected) => {
    expect((await readNote(["q", "a"], withTemplate(front, back))).sides).toEqual([expected]);
  });

  test("a hint waits for the answer", async () => {
    const { cards } = await readNote(["q", "nudge"], withTemplate("{{Front}}{{hint:Back}}", "a"));
    expect(cards[0]).toMatchObject({ front: "q", explanation: "nudge" });
  });

  test("a reading stays off a front that asks for the kanji", async () => {
    const { sides } = await readNote(["猫[ねこ]", ""], withTemplate("{{kanji:Front}}", "{{kana:Front}}"));
    expect(sides).toEqual([["猫", "ねこ"]]);
  });

  test("speech, formulas and a missing template are named", async () => {
    const options = { ...withTemplate("{{Front}}{{tts en_US:Back}}", "{{Back}}"), ordinals: [0, 1] };
    const { sides, omitted } = await readNote(["q", "\\(x^2\\)"], options);
    expect(sides).toEqual([["q", "\\(x^2\\)"]]);
    expect(omitted).toEqual({ speech: ["Basic"], math: ['cid:0 "q"'], "no-template": ['cid:1 "q"'] });
  });
});

describe("a bad package", () => {
  test("is refused when its Zstandard frame unpacks past the limit", async () => {
    const archive = zipSync({ "collection.anki21b": zstd(await collection(["a", "b"], { age: "current" }), 4096) });
    await expect(read("big.apkg", archive)).rejects.toThrow("unpacks past the limit of 512 MiB");
  });

  test.each([
    [30, "unpacks past the limit"],
    [27, "not compressed the way Anki does it"],
  ])("is refused when its frame asks for a window of 2^%i bytes", async (exponent, problem) => {
    const frame = zstd(await collection(["a", "b"], { age: "current" })).fill((exponent - 10) << 3, 5, 6);
    await expect(read("big.apkg", zipSync({ "collection.anki21b": frame }))).rejects.toThrow(problem);
  });

  test("is refused when its directory states a size past the limit", async () => {
    const archive = Buffer.from(zipSync({ "collection.anki2": new Uint8Array(600_000) }, { level: 0 }));
    archive.writeUInt32LE(2 ** 29 + 1, archive.lastIndexOf("PK\x01\x02") + 24);
    await expect(read("big.apkg", archive)).rejects.toThrow("unpacks past the limit of 512 MiB");
  });

  test.each([
    ["an empty file", "", "Export it from Anki again"],
    ["text", "front,back", "Export it from Anki again"],
    ["another archive", zipSync({ "sheet.xml": strToU8("") }), "holds no Anki collection"],
    ["no database", zipSync({ "collection.anki2": strToU8("not SQLite") }), "Export it from Anki again"],
  ])("says what to do about %s", async (_, content, remedy) => {
    await expect(read("deck.apkg", content)).rejects.toThrow(remedy);
  });

  test("cut off anywhere, is an error that names the file", async () => {
    const whole = await ankiPackage(["a", "b"], { age: "current" });
    const property = fc.asyncProperty(fc.nat(whole.length - 23), async (length) => {
      await expect(read("cut.apkg", whole.subarray(0, length))).rejects.toThrow(/cut\.apkg: /);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 40 });
  });
});
