/** What a near miss takes from its document. No rule vouches for it, but a person reads it before it becomes a card. */
import { posix } from "node:path";
import type { CodeCard } from "../../deck/schema.ts";
import { quoted, substance } from "../found/cards/quoting.ts";
import type { Block } from "../found/read/blocks.ts";
import { contradiction } from "../found/read/claims.ts";
import type { Part } from "../found/read/section.ts";

const MOST_WORDS = 120;

/** A paragraph between two blocks is the second one's, unless the section puts its code first. */
function proseBeside({ section: { parts }, index: own }: Block): Part[] {
  const places = parts.flatMap(({ type }, index) => (type === "code" || type === "missing" ? index : []));
  const at = places.indexOf(own);
  const proseIn = (start = 0, end = parts.length): Part[] =>
    parts.slice(start, end).filter(({ type }) => type === "prose");
  const after = proseIn(places[at], places[at + 1]);
  if (proseIn(0, places[0]).length === 0) return after;
  return [...proseIn(places[at - 1], places[at]).slice(-1), ...(at === places.length - 1 ? after.slice(0, 1) : [])];
}

/** The card, explained by the prose beside its block, unless it quotes some already or that gets the answer wrong. */
export function withDocumentsWords(card: CodeCard, block: Block): CodeCard {
  const [own, ...twins] = card.variants;
  const isQuoted = card.explanation !== "" && own?.explanation === undefined;
  if (!own || isQuoted || block.section.form === "thread" || contradiction(block.claim, own.outcome)) return card;
  const explanation = quoted(substance(proseBeside(block), block), MOST_WORDS);
  if (!explanation) return card;
  const others = twins.map((twin) => ({ ...twin, explanation: twin.explanation ?? "" }));
  return { ...card, explanation, variants: [{ ...own, explanation: undefined }, ...others] };
}

/** A card about a team's code is tagged with its page. A part of the language is a tag only where a rule is its point. */
export function withDocumentsTag(card: CodeCard): CodeCard {
  const { name, dir } = posix.parse(card.source.file);
  const page = /^(readme|_?index)$/i.test(name) ? posix.basename(dir) : name;
  const tag = page
    .toLowerCase()
    .match(/\p{L}[\p{L}\p{M}\p{N}]*/gu)
    ?.join("-");
  if (!tag) return card;
  return { ...card, tags: [...new Set([...(card.link ? card.tags : card.tags.slice(0, 1)), tag])] };
}
