import type { CodeCard } from "../../deck/schema.ts";
import type { Harvest } from "./harvest.ts";

/** The copy of a thread that has a title is the one to keep, and then the fullest. */
function byMerit(a: CodeCard, b: CodeCard): number {
  return Number(b.title !== undefined) - Number(a.title !== undefined) || b.variants.length - a.variants.length;
}

/** Leaves each program in one card, so that a thread found in several files makes one card. */
export function withoutRepeats(harvests: Harvest[]): Harvest[] {
  const homes = new Map<string, string>();
  const keyOf = ({ languageVersion, code }: CodeCard["variants"][number]): string => `${languageVersion}\n${code}`;
  const results = harvests.map((harvest) => ({ ...harvest, omissions: [...harvest.omissions] }));
  const entries = results.flatMap((harvest) => harvest.cards.map((card) => ({ card, harvest })));
  for (const { card, harvest } of entries.sort((a, b) => byMerit(a.card, b.card))) {
    const fresh = card.variants.filter((variant) => !homes.has(keyOf(variant)));
    const kept = fresh.length * 2 > card.variants.length ? fresh : [];
    const home = card.variants.map((variant) => homes.get(keyOf(variant))).find(Boolean);
    const lines = new Set(card.variants.map(({ source }) => source?.line ?? 1));
    for (const variant of kept) {
      homes.set(keyOf(variant), `${harvest.path}:${card.source.line}`);
      lines.delete(variant.source?.line ?? 1);
    }
    for (const line of lines)
      harvest.omissions.push({ file: harvest.path, line, reason: "repeat", detail: `also at ${home}` });
    harvest.cards = harvest.cards.flatMap((each) =>
      each !== card ? each : kept.length > 0 ? { ...card, variants: kept } : [],
    );
  }
  return results;
}
