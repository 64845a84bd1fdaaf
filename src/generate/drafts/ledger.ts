/** What a folder of drafts remembers beside its lessons, so that nothing is drafted or asked about twice. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { codeCardSchema } from "../../deck/schema.ts";
import { writeWhole } from "../../system/files.ts";
import { readVersionedJson } from "../../text/json.ts";
import { printableJson } from "../../text/printable.ts";

const FORMAT = "doesit-drafts";
const VERSION = 1;

const foundSchema = z.object({
  /** As it was found. It is known again by this, whatever has become of its lesson. */
  card: codeCardSchema,
  /** The card as it was written into a lesson, or would be. */
  lesson: z.string(),
  /** The text around it in its document. */
  passage: z.string(),
  /** For a near miss, why it was left out. */
  leftOut: z.optional(z.string()),
});

const decisionSchema = z.object({
  id: z.string(),
  keep: z.boolean(),
  /** The text that dropping it took out of a lesson, edits and all. */
  removed: z.optional(z.string()),
});

const ledgerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  /** The project that the lessons import, relative to their folder. */
  project: z.optional(z.object({ path: z.string() })),
  decisions: z.array(decisionSchema),
  found: z.array(foundSchema),
});

export type Ledger = z.infer<typeof ledgerSchema>;
export type FoundCard = z.infer<typeof foundSchema>;
export type Decision = z.infer<typeof decisionSchema>;

/** Hidden, so that it is not read as a document. */
export function ledgerPath(folder: string): string {
  return join(folder, ".doesit-drafts.json");
}

export function readLedger(folder: string): Ledger {
  if (!existsSync(ledgerPath(folder))) return { format: FORMAT, version: VERSION, decisions: [], found: [] };
  return readVersionedJson(ledgerPath(folder), {
    format: FORMAT,
    version: VERSION,
    schema: ledgerSchema,
    noun: "record of drafts",
    remedy: "Restore it from git. If you delete it, your lessons stay, but dropped cards are drafted again.",
  });
}

/** Reads it afresh, since another run may have changed it while this one was judging. */
export function changeLedger(folder: string, change: (ledger: Ledger) => Partial<Ledger>): void {
  const ledger = readLedger(folder);
  const [before, after] = [ledger, { ...ledger, ...change(ledger) }].map((each) =>
    printableJson(ledgerSchema.parse(each)),
  );
  if (after && after !== before) writeWhole(ledgerPath(folder), after);
}
