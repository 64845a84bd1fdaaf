import type { Source } from "./schema.ts";

/** Where to mend a card: its lesson if it was drafted, and otherwise its document. */
export function writtenAt(source: Source): Pick<Source, "file" | "line"> {
  return source.lesson ?? source;
}
