import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { packageOf } from "../../src/exchange/anki/write.ts";
import { notesOf } from "../../src/exchange/notes.ts";
import { historyTable } from "../../src/exchange/table/history.ts";
import { tableOf } from "../../src/exchange/table/write.ts";
import { program, read, SEEDED, sampleCards, sampleDeck } from "./samples.ts";

const notesFor = (...cards) => notesOf(sampleDeck(cards));
const holding = (notes, text) => notes.find(({ front }) => front.includes(text));
const [code, choice] = sampleCards();

describe("notes", () => {
  test("a front has the language version, the question and the code, and is alike for every outcome", () => {
    const fronts = notesFor(code).map(({ front }) => front);
    const question = "Go 1.22: What does this print? Or does it panic, or fail to compile?";
    expect(fronts.sort()).toEqual(
      code.variants.map((variant) => `${question}\n\n\`\`\`go\n${variant.code}\`\`\``).sort(),
    );
  });

  test("a back has the outcome, why, title, explanation and link", () => {
    const notes = notesFor(code);
    expect(holding(notes, "a < b").back).toBe(
      ["It prints:", "```\n[[1]]\n```", "It has `cap` 1.", `Topic: ${code.title}`, code.explanation, code.link].join(
        "\n\n",
      ),
    );
    expect(holding(notes, "unused").back).toContain("compile:\n\n```\nline 4: var unused []int\ndeclared and not used");
    expect(holding(notes, "none[0]").back).toMatch(/^It panics:.*index out of range.*it prints:.*start/s);
  });

  test("a back says what an older version did", () => {
    const older = { languageVersion: "1.21", outcome: { type: "compile-error", line: 4, message: "no" } };
    const [note] = notesFor({ ...code, kind: "compiles", variants: [{ ...program("", { type: "compiles" }), older }] });
    expect(note.front).toMatch(/^Go 1.22: Does this compile\?/);
    expect(note.back).toMatch(/^It compiles\.\n\nUnder Go 1.21, it doesn't compile \(line 4\)\./);
  });

  test("the right option can have any letter, and the back names that letter", () => {
    const letters = Array.from({ length: 30 }, (_, index) => {
      const [{ front, back }] = notesFor({ ...choice, id: `card-${index}` });
      const [label, letter] = /^(.)\. Unspecified$/m.exec(front);
      expect(back).toMatch(new RegExp(`^${label}\n\nIt varies on purpose.\n\nNot [^${letter}]: Only printing`));
      return letter;
    });
    expect(new Set(letters)).toEqual(new Set(["A", "B", "C"]));
  });

  test("an option that speaks of those above it stays last", () => {
    const options = ["A slice", "A map", "A func", "None of the above"].map((text, index) => ({
      text,
      correct: index === 3,
    }));
    for (let index = 0; index < 10; index++) {
      const [{ front, back }] = notesFor({ ...choice, id: `card-${index}`, options });
      expect([front.split("\n").at(-1), back]).toEqual(["D. None of the above", "D. None of the above"]);
    }
  });

  test("a guid survives reordering and a mended typo, and no edit makes a new one", () => {
    const before = notesFor(code);
    const mended = code.variants.map((variant) => ({ ...variant, code: `// mended\n${variant.code}` })).reverse();
    const after = notesFor(choice, { ...code, variants: mended });
    for (const text of ["a < b", "unused", "none[0]"])
      expect(holding(after, text).guid).toBe(holding(before, text).guid);
    const rewritten = ["c", "b", "a"].map((output) => program(output, { type: "prints", output }));
    expect(notesFor({ ...code, variants: rewritten }).map(({ guid }) => guid)).toEqual(before.map(({ guid }) => guid));
  });

  test("variants of one card are not neighbours", () => {
    const tags = notesFor(code, { ...code, id: "other", tags: ["other"] }).map((note) => note.tags[0]);
    expect(tags).toEqual(["slices", "other", "slices", "other", "slices", "other"]);
  });
});

test.each([
  ["a.apkg", (notes) => packageOf(notes, Date.now())],
  ["a.csv", (notes) => tableOf(notes, "comma")],
  ["a.tsv", (notes) => tableOf(notes, "tab")],
])("our own import reads %s back as written", async (name, write) => {
  const notes = notesOf(sampleDeck());
  const { cards } = await read(name, await write(notes));
  expect(cards).toMatchObject(notes.map(({ front, back, tags, guid }) => ({ front, back, tags, anki: { guid } })));
});

describe("with any text", () => {
  const hostile = fc.stringMatching(/^[=+\-@＝'";,a]{1,6}$/);
  const separator = fc.constantFrom("comma", "tab");

  /** Also as a spreadsheet set to another separator would split it. */
  function expectNoFormula(table) {
    for (const delimiter of [",", ";", "\t"]) {
      const cells = parse(table, {
        delimiter,
        relax_quotes: true,
        relax_column_count: true,
        skip_records_with_error: true,
      });
      expect(cells.flat().filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
    }
  }

  test("no cell of a note is a formula, and the guards are undone", async () => {
    const property = fc.asyncProperty(hostile, hostile, hostile, separator, async (front, back, tag, name) => {
      const table = tableOf([{ guid: "g", deck: "doesit::d", front, back, tags: [tag] }], name);
      expectNoFormula(table);
      expect((await read("a.csv", table)).cards).toMatchObject([{ front, back, tags: [tag] }]);
    });
    await fc.assert(property, SEEDED);
  });

  test("no cell of the history is a formula, and it reads back", async () => {
    const maybe = fc.option(fc.nat(9999), { nil: undefined });
    const review = fc.record({
      deck: fc.constant("go"),
      card: hostile,
      at: fc.integer({ min: 0, max: 2e12 }),
      rating: fc.constantFrom(1, 2, 3, 4),
      variant: maybe,
      durationMs: maybe,
    });
    const property = fc.asyncProperty(fc.array(review), separator, async (reviews, name) => {
      const table = historyTable(reviews, name);
      expectNoFormula(table);
      expect((await read("a.csv", table)).reviews).toEqual(reviews);
    });
    await fc.assert(property, SEEDED);
  });
});

test.each([
  ["01/02/2026 09:30,go,a,3", '"01/02/2026 09:30" can\'t be the time'],
  ["2026-13-01T00:00:00Z,go,a,3", "can't be the time"],
  ["2026-01-01T00:00:00Z,../go,a,3", "can't be the deck"],
  ["2026-01-01T00:00:00Z,go,a,5", "can't be the rating"],
])("the history row %s is refused with its line", async (row, problem) => {
  await expect(read("a.csv", `time,deck,card,rating\n${row}\n`)).rejects.toThrow(new RegExp(`a.csv:2: .*${problem}`));
});

test("a history reads after a data tool has saved it, but not with a column missing", async () => {
  const { reviews } = await read("a.csv", "time,deck,card,rating,variant\n1970-01-01 01:00:02+0100,go,a,3,1.0\n");
  expect(reviews).toEqual([{ deck: "go", card: "a", at: 2000, rating: 3, variant: 1 }]);
  await expect(read("a.csv", "time,deck,rating,variant\n1970-01-01T00:00:00Z,go,3,\n")).rejects.toThrow("be the card");
});
