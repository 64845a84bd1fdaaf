import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { digest } from "../system/digest.ts";
import { writeWhole } from "../system/files.ts";
import { readVersionedJson } from "../text/json.ts";
import { printableJson } from "../text/printable.ts";

const VERSION = 1;

/** Something remembered about a deck's cards, by card id, in a file that outlasts the deck's own. */
export class DeckRecords<T> {
  constructor(
    /** The folder in the user's home, and the name of the format. */
    private readonly kind: string,
    private readonly schema: z.ZodMiniType<T>,
    /** What to do about a damaged file. */
    private readonly remedy: string,
  ) {}

  read(home: string, deck: string): Map<string, T> {
    const path = this.path(home, deck);
    if (!existsSync(path)) return new Map();
    const schema = z.object({ cards: z.array(z.tuple([z.string(), this.schema])) });
    const format = { format: `doesit-${this.kind}`, version: VERSION, schema, noun: "record", remedy: this.remedy };
    return new Map(readVersionedJson(path, format).cards as [string, T][]);
  }

  write(home: string, deck: string, records: Map<string, T>): void {
    const content = { format: `doesit-${this.kind}`, version: VERSION, deck, cards: [...records] };
    writeWhole(this.path(home, deck), printableJson(content));
  }

  /** The digest keeps `Team` and `team` apart on a file system that ignores case. */
  private path(home: string, deck: string): string {
    return join(home, this.kind, `${deck}.${digest(deck, 6)}.json`);
  }
}
