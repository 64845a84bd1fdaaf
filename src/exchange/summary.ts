import { count } from "../text/count.ts";
import type { Changes } from "./install.ts";
import { type Omission, REASONS } from "./omissions.ts";

const NAMES_SHOWN = 5;

export interface ImportSummary extends Changes {
  deck: string;
  /** How many of the file's reviews were not there yet. */
  reviews: number;
  suspended: number;
  omissions: Omission[];
}

export function omissionLine({ reason, count: amount, names }: Omission): string {
  const more = amount > NAMES_SHOWN ? `, and ${amount - NAMES_SHOWN} more` : "";
  return `${REASONS[reason]}: ${amount} (${names.slice(0, NAMES_SHOWN).join(", ")}${more})`;
}

export function summaryText(summary: ImportSummary): string {
  const { deck, added, updated, unchanged, missing, reviews, suspended, omissions } = summary;
  const cards = count(added + updated + unchanged, "card");
  return [
    `Imported ${cards} into ${deck}: ${added} new, ${updated} updated, ${unchanged} unchanged.`,
    reviews > 0 && `Replayed ${count(reviews, "review")}.`,
    suspended > 0 && `Suspended ${count(suspended, "card")}, as in Anki.`,
    missing > 0 &&
      `Kept ${count(missing, "card")} that this file no longer has. To drop such cards, run ` +
        `\`doesit decks remove ${deck}\` and import again; progress stays.`,
    ...omissions.map(omissionLine),
    omissions.some(({ names }) => names.length > NAMES_SHOWN) && "Add --json to see every name.",
    `Start with \`doesit study ${deck}\`.`,
  ]
    .filter(Boolean)
    .join("\n");
}
