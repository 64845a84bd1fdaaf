import { stringify } from "csv-stringify/sync";
import { htmlOf } from "../html/write.ts";
import type { Note } from "../notes.ts";
import { guarded, guardedHtml } from "./formulas.ts";
import { SEPARATORS } from "./rows.ts";

/** Notes as a text file that Anki imports with no setting to choose. It is HTML, or code would lose its indentation. */
export function tableOf(notes: Note[], separator: "comma" | "tab"): string {
  const delimiter = SEPARATORS[separator];
  const header = [
    `#separator:${separator}`,
    "#html:true",
    "#notetype:Basic",
    "#tags column:3",
    "#deck column:4",
    "#guid column:5",
    `#columns:${["Front", "Back", "Tags", "Deck", "Guid"].join(delimiter)}`,
  ];
  const rows = notes.map(({ front, back, tags, deck, guid }) => [
    ...[front, back].map((prose) => guardedHtml(htmlOf(prose, { highlighted: false }))),
    guarded(tags.join(" ")),
    deck,
    guid,
  ]);
  // Anki takes a row that starts with an unquoted # for a comment.
  return `${header.join("\n")}\n${stringify(rows, { delimiter, quoted: true })}`;
}
