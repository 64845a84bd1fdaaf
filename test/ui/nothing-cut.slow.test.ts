import { expect, test } from "vitest";
import { askVariant, twinsOf } from "../../src/study/question.ts";
import { questionListing } from "../../src/ui/content/question.ts";
import { revealPage } from "../../src/ui/content/reveal-page.ts";
import { textOf, widthOf } from "../../src/ui/layout/line.ts";
import { TwinScreen } from "../../src/ui/screens/twin.ts";
import { BUILT_IN, builtIn, refTo } from "../support/decks.ts";

function questionsIn(name) {
  return builtIn(name).cards.flatMap((card) => {
    const ref = refTo(card, name);
    if (card.kind === "choice") return { kind: card.kind, ref, card, options: card.options };
    return card.variants.map((_, index) => askVariant(ref, card, index));
  });
}

function textsBefore({ card, variant, options }) {
  if (!variant) return [...card.question.split(/^```.*$/m), ...options.map(({ text }) => text)];
  const [, header = "", rest] = /^(package main\n\n(?:import (?:"\S+"|\([^)]*\))\n\n)?)?([\s\S]*)$/.exec(variant.code);
  return [...(header.match(/"\S+"/g) ?? []), rest];
}

function textsAfter({ card: { title, explanation, link, source }, variant }) {
  const { output, message, labels = [] } = variant?.outcome ?? {};
  const prose = [explanation, variant?.why].flatMap((text) => text?.split(/^```.*$|\n\n/m));
  const messages = [message, ...labels.map((label) => label.message)];
  return [title, ...prose, link, `${source.file}:${source.line}`, output, ...messages].filter(Boolean);
}

const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");

function missing(lines, texts) {
  const shown = letters(lines.map((line) => textOf(line).replace(/^ *.{0,4} [│┆]/, "")).join(""));
  return texts.filter((text) => !shown.includes(letters(text)));
}

const allOf = ({ pinned = [], body }) => [...pinned, ...body.slice(0, body.length)];

/** A line is cut if it is too wide, or if a pane has ended it with an ellipsis. The folded header starts with one. */
function cutLines(lines, width) {
  const hasEllipsis = (line) => line.some(({ text, styles }, at) => at > 1 && text === "…" && styles[0] === "dim");
  return lines.filter((line) => widthOf(line) > width || hasEllipsis(line)).map(textOf);
}

const SIZES = [
  [80, 24, 3],
  [60, 20, 11],
  [120, 40, 7],
  [162, 50, 23],
];

test.each(BUILT_IN.flatMap((name) => SIZES.map((size) => [name, ...size])))(
  "nothing in %s is cut off or left out at %ix%i (one variant in %i)",
  (name, columns, rows, stride) => {
    const [width, height] = [columns - 2, rows - 3];
    for (const question of questionsIn(name).filter((_, index) => index % stride === 0)) {
      const before = questionListing(question, width).lines;
      const after = allOf(revealPage(question, { type: "unknown" }, width, height));
      const twin = question.variant ? allOf(new TwinScreen({}, question, twinsOf(question)).page(width, height)) : [];
      expect(cutLines([...before, ...after, ...twin], width), question.card.id).toEqual([]);
      expect(missing(before, textsBefore(question)), question.card.id).toEqual([]);
      if (columns < 120) expect(missing(after, textsAfter(question)), question.card.id).toEqual([]);
    }
  },
  120_000,
);
