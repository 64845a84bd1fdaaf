import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocument } from "../../src/generate/document.ts";
import { cardOf } from "../../src/generate/lessons/cards.ts";
import { isLesson, readLesson } from "../../src/generate/lessons/read.ts";
import { sectionOf } from "../../src/generate/lessons/write.ts";
import { scratch } from "../support/command.ts";

const outcome = { type: "compiles" };
/** The words of a card are under test, so nothing is compiled. */
const judge = {
  toolchain: async () => ({ languageVersion: "0" }),
  verdict: async () => outcome,
  olderOutcome: async () => undefined,
};
const pinned = ({ languageVersion }) => [languageVersion, "as-written"];

async function throughLesson(cards, folder) {
  const path = join(folder, "a.md");
  writeFileSync(path, cards.map((card) => sectionOf(card, pinned)).join("\n"));
  const document = await readDocument({ path, file: "a.md" });
  expect(isLesson(document)).toBe(true);
  const read = await Promise.all(readLesson(document).sections.map((section) => cardOf(section, judge)));
  return read.map(({ source: { lesson: _, ...source }, ...card }) => ({ ...card, source }));
}

const MARKDOWN = [
  ...["\n", "\n\n", "\r\n", " ", "    ", "\t", "# ", "## Title", "#", "===", "---", "> ", "- ", "1. ", "- [x] yes"],
  ...["- id: x", "- source: a.md:1", "- passage: none", "note: x", "```", "````", "```go", "```prose", "~~~", "`"],
  ...["<!--", "<div>", "<a>", "[a]: b", "\\", '"', '"quoted"', "Untitled", "\u00a0", "\u200b", "\u2028", "\0", "\x1b"],
  ...["\ud800", "é", "語", "word", "A sentence that is long enough for two of them to be wrapped at some space. "],
];
const text = fc
  .array(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...MARKDOWN) }, fc.string({ unit: "binary" })), {
    maxLength: 6,
  })
  .map((pieces) => pieces.join(""));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const filled = text.filter(Boolean);
const source = fc.record({ file: text, line: fc.integer({ min: 1, max: 9999 }), title: maybe(text) });
const variant = fc
  .record({
    version: fc.constantFrom("go 1.22", "rust 2021"),
    code: fc.oneof(
      filled,
      filled.map((code) => `${code}\n`),
    ),
    why: maybe(filled),
    explanation: maybe(text),
    source: maybe(source),
  })
  .map(({ version, ...rest }) => {
    const [language, languageVersion] = version.split(" ");
    return { language, languageVersion, outcome, ...rest };
  });
const card = fc.record({
  id: fc.stringMatching(/^[a-z][a-z0-9-]{0,12}$/),
  kind: fc.constantFrom("compiles", "prints"),
  title: maybe(text),
  tags: fc.array(fc.constantFrom("go", "slices-maps")),
  level: maybe(fc.integer({ min: 1, max: 3 })),
  link: maybe(filled),
  source,
  explanation: text,
  variants: fc.array(variant, { minLength: 1, maxLength: 3 }),
});

test("cards come back from their lesson as they were, whatever their text", async () => {
  const folder = scratch();
  await fc.assert(
    fc.asyncProperty(fc.array(card, { minLength: 1, maxLength: 3 }), async (cards) => {
      expect(await throughLesson(cards, folder)).toEqual(cards);
    }),
    { seed: 13, numRuns: 200 },
  );
});

const drafted = {
  id: "a",
  kind: "compiles",
  tags: [],
  source: { file: "wiki/a.md", line: 3 },
  explanation: "The rule.",
  variants: [
    {
      language: "go",
      languageVersion: "1.22",
      code: "x\n",
      outcome,
      source: { file: "wiki/a.md", line: 3 },
      why: "Rule: The rule.",
      explanation: "",
    },
  ],
};

test("ordinary prose is written as ordinary Markdown", () => {
  const [variant] = drafted.variants;
  const lesson = sectionOf({ ...drafted, variants: [{ ...variant, explanation: "One.\n\nTwo `*p`." }] }, () => []);
  expect(lesson).toBe(
    "## Untitled\n\n- id: a\n- kind: compiles\n- tags:\n\nThe rule.\n\n```go\nx\n```\n\n" +
      "- source: wiki/a.md:3\n\nRule: The rule.\n\n> One.\n>\n> Two `*p`.\n",
  );
});

test("an explanation that the reason repeats is hidden only until it is edited", async () => {
  const read = (text) => cardOf(readLesson({ path: "a.md", file: "a.md", text }).sections[0], judge);
  const lesson = sectionOf(drafted, pinned);
  expect((await read(lesson)).variants[0].explanation).toBe("");
  const edited = await read(lesson.replace("The rule.", "Our own words."));
  expect([edited.explanation, edited.variants[0].explanation]).toEqual(["Our own words.", undefined]);
  expect(edited.source).toEqual({ file: "wiki/a.md", line: 3, lesson: { file: "a.md", line: 1 } });
});
