import { count } from "../text/count.ts";
import type { Changes } from "./install.ts";
import { type Omission, REASONS } from "./omissions.ts";

const NAMES_SHOWN = 5;

export interface ImportSummary extends Changes {
  deck: string;
  /** Where the cards are that kept their progress through a change to their front. */
  mended: string[];
  /** How many of the file's reviews were not there yet. */
  reviews: number;
  suspended: number;
  omissions: Omission[];
}

function namingLine(what: string, names: string[]): string {
  const more = names.length > NAMES_SHOWN ? `, and ${names.length - NAMES_SHOWN} more` : "";
  return `${what}: ${names.length} (${names.slice(0, NAMES_SHOWN).join(", ")}${more})`;
}

export function omissionLine({ reason, names }: Omission): string {
  return namingLine(REASONS[reason], names);
}

export function summaryText(summary: ImportSummary): string {
  const { deck, added, updated, unchanged, missing, mended, reviews, suspended, omissions } = summary;
  const cards = count(added + updated + unchanged, "card");
  return [
    `Imported ${cards} into ${deck}: ${added} new, ${updated} updated, ${unchanged} unchanged.`,
    mended.length > 0 && namingLine("Mended fronts, whose cards keep their progress", mended),
    reviews > 0 && `Replayed ${count(reviews, "review")}.`,
    suspended > 0 && `Suspended ${count(suspended, "card")}, as in Anki.`,
    missing > 0 &&
      `Kept ${count(missing, "card")} that this file no longer has. To drop such cards, run ` +
        `\`doesit decks remove ${deck}\` and import again; progress stays.`,
    ...omissions.map(omissionLine),
    [mended, ...omissions.map(({ names }) => names)].some((names) => names.length > NAMES_SHOWN) &&
      "Add --json to see every name.",
    `Start with \`doesit study ${deck}\`.`,
  ]
    .filter(Boolean)
    .join("\n");
}
