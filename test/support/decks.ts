/** Test decks are cut from the built-in ones, so their answers too come from a compiler. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { answerKeyOf } from "../../src/deck/answer-key.ts";
import { scratch } from "./command.ts";

export const BUILT_IN = readdirSync(join(import.meta.dirname, "../../decks"))
  .flatMap((file) => /^(.+)\.deck\.json$/.exec(file)?.[1] ?? [])
  .sort();

export function builtIn(name) {
  return JSON.parse(readFileSync(join(import.meta.dirname, `../../decks/${name}.deck.json`), "utf8"));
}

const CARDS = BUILT_IN.flatMap((name) => builtIn(name).cards);

export function cardsOfKind(kind, count = Number.POSITIVE_INFINITY) {
  return CARDS.filter((card) => card.kind === kind).slice(0, count);
}

/** A card with a single variant, which has this type of outcome. */
export function cardThat(kind, type) {
  const card = cardsOfKind(kind).find(({ variants }) => variants.some(({ outcome }) => outcome.type === type));
  return { ...card, id: `${kind}-${type}`, variants: [card.variants.find(({ outcome }) => outcome.type === type)] };
}

export function recallCard(id, fields = {}) {
  const source = { file: "notes.md", line: 1 };
  return {
    id,
    kind: "recall",
    tags: [],
    source,
    explanation: "",
    front: `Front of ${id}`,
    back: `Back of ${id}`,
    variants: [],
    ...fields,
  };
}

export function deckText(name, cards) {
  return JSON.stringify({ format: "doesit-deck", version: 1, name, toolchains: builtIn("go").toolchains, cards });
}

/** A home in which these cards are installed as the deck "mine", to be asked in this order. */
export function homeWith(cards) {
  const uniform = cards.map((card) => ({ ...card, level: 1, tags: ["sample"] }));
  return scratch({ "decks/mine.deck.json": deckText("mine", uniform) });
}

export function refTo(card, deck = "mine") {
  const { id, kind, tags, level = 2 } = card;
  return { deck, id, kind, tags, level, answerKey: answerKeyOf(card), toolchains: {}, load: () => card };
}

/** The right answer to a variant, as a line for the plain mode. */
export function plainAnswer({ kind }, { outcome, language }) {
  if (kind === "compiles") return outcome.type === "compile-error" ? `n ${outcome.line}` : "y";
  if (outcome.type === "prints") return outcome.output.replaceAll("\n", " ");
  if (outcome.errorType) return `throws ${outcome.errorType}`;
  if (outcome.type === "panics" && !["go", "rust"].includes(language)) return "throws something";
  return outcome.type === "panics" ? "panics" : "doesn't compile";
}
