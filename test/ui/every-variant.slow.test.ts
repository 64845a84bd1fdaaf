import { expect, test } from "vitest";
import { BUILT_IN, builtIn, homeWith } from "../support/decks.ts";
import { giveUp, open, QUESTION, squeezed, VERDICT, wholeBody } from "../support/screen.ts";

function textsBefore({ variants: [variant], question, options }) {
  if (!variant) return [...question.split(/^```.*$/m), ...options.map(({ text }) => text)];
  const [, header = "", rest] = /^(package main\n\n(?:import (?:"\S+"|\([^)]*\))\n\n)?)?([\s\S]*)$/.exec(variant.code);
  return [...(header.match(/"\S+"/g) ?? []), rest];
}

function textsAfter({ title, explanation, link, source, variants: [variant] }) {
  const { output, message } = variant?.outcome ?? {};
  return [title, explanation, link, `${source.file}:${source.line}`, variant?.why, output, message].filter(Boolean);
}

async function missing(terminal, texts) {
  const body = squeezed((await wholeBody(terminal)).map((line) => line.replace(/^ *.{0,4} [│┆]/, "")).join(""));
  return texts.filter((text) => !body.includes(squeezed(text)));
}

test.each([...BUILT_IN.map((name) => [name, 80, 24, 1]), ["go", 60, 20, 7], ["rust", 200, 60, 15]])(
  "nothing in %s is cut off or out of reach at %ix%i (one variant in %i)",
  async (name, columns, rows, stride) => {
    const cards = builtIn(name)
      .cards.flatMap((card) =>
        card.kind === "choice"
          ? card
          : card.variants.map((variant, index) => ({ ...card, id: `${card.id}-${index}`, variants: [variant] })),
      )
      .filter((_, index) => index % stride === 0);
    const terminal = open(["study", "mine", "--cram"], { home: homeWith(cards), columns, rows });
    for (const [index, card] of cards.entries()) {
      await terminal.see((text) => text.includes(` ${index + 1}/${cards.length}`) && QUESTION.test(text));
      expect(terminal.lines.at(-1)).toMatch(/keys$/);
      expect(await missing(terminal, textsBefore(card)), card.id).toEqual([]);
      await giveUp(terminal, VERDICT);
      expect(terminal.text).toContain("4 Easy");
      expect(await missing(terminal, textsAfter(card)), card.id).toEqual([]);
      await terminal.press("3");
    }
    await terminal.see("Practice done");
  },
  300_000,
);
