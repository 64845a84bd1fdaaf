/** Picks what a program uses from a project's declarations. It goes by names, so a namesake may come along. */
import { groupBy } from "../system/group.ts";
import type { Declaration } from "./project.ts";

export interface Item extends Declaration {
  name: string;
  /** The type that it is a member of. */
  owner?: string;
  /** The types that using it brings within reach. */
  leadsTo: string[];
  /** A function, which is shown before types and values. */
  isCalled?: boolean;
  /** A field or a variant, which its owner's signature shows. */
  isPart?: boolean;
  /** It is called without being named, as a method that prints its value is. */
  isImplied?: boolean;
}

const MOST_DECLARATIONS = 12;
const MOST_DOC_WORDS = 80;
const LIST_ITEM = /^[-*+] /;
const MARKUP = /<\/\w+>|&\w+;/;

/** The opening paragraphs of a doc comment, each on one line. */
export function openingOf(paragraphs: string[]): string | undefined {
  const all = paragraphs.map((text) => text.replace(/\s*\n\s*(?![-*+] |\d+\. |\s)/g, " ").trim()).filter(Boolean);
  const fits = (count: number): boolean => all.slice(0, count).join(" ").split(" ").length <= MOST_DOC_WORDS;
  const end = all.findIndex((text, index) => index > 0 && (!fits(index + 1) || MARKUP.test(text)));
  const kept = end < 0 ? all : all.slice(0, end);
  // Neither half of a list nor what leads up to something that is not shown stands alone.
  const isCut = (text: string): boolean =>
    text.endsWith(":") || (LIST_ITEM.test(text) && LIST_ITEM.test(all[end] ?? ""));
  return (
    kept
      .slice(
        0,
        Math.max(
          0,
          kept.findLastIndex((text) => !isCut(text)),
        ) + 1,
      )
      .join("\n\n") || undefined
  );
}

/** The items of each package by the type that they are or belong to. Of two types of one name, the earlier package's counts. */
function byTypeOf(packages: Item[][]): Map<string, Item[]> {
  return new Map(packages.toReversed().flatMap((items) => [...groupBy(items, ({ owner, name }) => owner ?? name)]));
}

/** `named` are the items that the program names outright, and `words` all its names in order, members too. `T::m` is only the `m` of `T`. */
export function declarationsAmong(packages: Item[][], named: Item[], words: string[]): Declaration[] {
  const placeOf = ({ name, owner }: Item): number =>
    words.findIndex((word) => word === name || word === `${owner}::${name}`);
  const used = new Set(named);
  const reached = new Set(named.flatMap(({ name, leadsTo }) => [name, ...leadsTo]));
  const byOwner = byTypeOf(packages);
  // A set is walked on into what is added to it.
  for (const type of reached) {
    for (const item of byOwner.get(type) ?? []) {
      const isUsed = item.owner !== undefined && placeOf(item) >= 0;
      if (isUsed || (item.isImplied && item.doc)) used.add(item);
      if (isUsed || !item.owner) for (const next of item.leadsTo) reached.add(next);
    }
  }
  const rankOf = (item: Item): number =>
    placeOf(item) < 0 ? 2 * words.length : placeOf(item) + (item.isCalled ? 0 : words.length);
  const shown = new Map<string, string[]>();
  for (const item of [...used].sort((a, b) => rankOf(a) - rankOf(b))) {
    const whole = item.isPart ? byOwner.get(item.owner ?? "")?.find(({ owner }) => !owner) : item;
    if (!whole) continue;
    const docs = shown.get(whole.signature) ?? (whole.doc ? [whole.doc] : []);
    shown.set(whole.signature, item.isPart && item.doc ? [...docs, `\`${item.name}\`: ${item.doc}`] : docs);
  }
  return [...shown]
    .slice(0, MOST_DECLARATIONS)
    .map(([signature, docs]) => ({ signature, doc: docs.join("\n\n") || undefined }));
}
