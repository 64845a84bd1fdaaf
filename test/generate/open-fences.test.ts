import { expect, test } from "vitest";
import { cardOf } from "../../src/generate/lessons/cards.ts";
import { sectionsIn } from "../../src/generate/lessons/file.ts";

const FENCE = "```";
const card = (id, close) => `## ${id}\n\n- id: ${id}\n- kind: prints\n\n${FENCE}python\nprint(1)\n${close}\n\n`;
const first = (text) => sectionsIn(text, { path: "a.md", file: "a.md" })[0];

test.each([
  ["the next card", card("a", "") + card("b", FENCE)],
  ["its source", `${card("a", "")}- source: wiki.md:3\n`],
])("a fence that takes in %s is a mistake, not a syntax error to learn", async (_, text) => {
  await expect(cardOf(first(text), undefined)).rejects.toThrow("a.md:6: this fence is never closed");
});

test("a fence is told to be closed or not, however its file ends", () => {
  for (const close of ["", FENCE]) {
    for (const text of [card("a", close), card("a", close).trimEnd(), `${card("a", close)}A reason.`]) {
      expect([first(text).openFence, first(text).programs[0].isUnclosed]).toEqual([undefined, close === ""]);
    }
  }
});
