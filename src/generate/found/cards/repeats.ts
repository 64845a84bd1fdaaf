/** Keeps a deck from asking the same thing twice. */
import type { Card, CodeCard, Variant } from "../../../deck/schema.ts";
import { groupBy } from "../../../system/group.ts";
import type { Yield } from "../steps.ts";

/** How many cards one rule may make of programs in which the documents see no trap. */
const MOST_ON_ONE_RULE = { slight: 2, onTopic: 4 };

function keyOf({ languageVersion, code }: Variant): string {
  return `${languageVersion}\n${code}`;
}

/** The copy of a section that has a title is the one to keep, and then the fullest. */
function byMerit(a: CodeCard, b: CodeCard): number {
  const isTitled = ({ source }: CodeCard): number => Number(source.title !== undefined);
  return isTitled(b) - isTitled(a) || b.variants.length - a.variants.length;
}

/** The cards beyond a rule's share. One that the old deck had keeps its place, then those that quote, then the short. */
function surplus(yields: Yield[], previous: Card[]): Map<CodeCard, string> {
  const marksOf = (variant: Variant): string[] => [keyOf(variant), `${variant.source?.file}:${variant.source?.line}`];
  const known = new Set(previous.flatMap(({ variants }) => variants.flatMap(marksOf)));
  const rank = ({ variants, explanation }: CodeCard): number => {
    const isQuoted = explanation !== "" && variants[0]?.explanation === undefined;
    return (
      (variants.flatMap(marksOf).some((mark) => known.has(mark)) ? 0 : 1e6) +
      (isQuoted ? 0 : 1e5) +
      (variants[0]?.code.length ?? 0)
    );
  };
  const resting = yields.flatMap(({ cards }) => cards).filter(({ restsOn }) => restsOn);
  return new Map(
    [
      ...groupBy(resting, ({ card, restsOn }) => `${card.tags[0]} ${restsOn?.rule} ${restsOn?.isSlight}`).values(),
    ].flatMap((entries) => {
      const ranked = entries.map(({ card }) => card).sort((a, b) => rank(a) - rank(b));
      const most = MOST_ON_ONE_RULE[entries[0]?.restsOn?.isSlight ? "slight" : "onTopic"];
      const kept = [...new Set(ranked.map(({ variants }) => variants[0]?.code))].slice(0, most);
      const { file, line } = ranked[0]?.source ?? {};
      const spare = ranked.filter(({ variants }) => !kept.includes(variants[0]?.code));
      return spare.map((card): [CodeCard, string] => [card, `its one trap is asked at ${file}:${line}`]);
    }),
  );
}

/** Leaves each program in one card, so that a section found in several files makes one card. */
export function withoutRepeats(yields: Yield[], previous: Card[]): Yield[] {
  const spare = surplus(yields, previous);
  const homes = new Map<string, string>();
  const results = yields.map((each) => ({ ...each, omissions: [...each.omissions] }));
  const entries = results.flatMap((result) => result.cards.map(({ card }) => ({ card, result })));
  for (const { card, result } of entries.sort((a, b) => byMerit(a.card, b.card))) {
    const fresh = card.variants.filter((variant) => !homes.has(keyOf(variant)));
    const kept = fresh.length * 2 > card.variants.length && !spare.has(card) ? fresh : [];
    const home = card.variants.map((variant) => homes.get(keyOf(variant))).find(Boolean);
    for (const variant of kept) homes.set(keyOf(variant), `${result.path}:${card.source.line}`);
    result.cards = result.cards.flatMap((each) =>
      each.card !== card ? each : kept.length > 0 ? { ...each, card: { ...card, variants: kept } } : [],
    );
    const shown = result.cards.flatMap((each) => each.card.variants.map(({ source }) => source?.line));
    for (const line of new Set(card.variants.map(({ source }) => source?.line ?? 1))) {
      const detail = spare.get(card) ?? `also at ${home}`;
      if (!shown.includes(line)) result.omissions.push({ file: result.path, line, reason: "repeat", detail });
    }
  }
  return results;
}
