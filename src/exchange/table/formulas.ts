/** Keeps cells from acting as formulas in a spreadsheet. */
import { entities } from "../html/write.ts";

const SIGN = "[=+\\-@＝＋－＠]";
/** A spreadsheet set to another separator starts cells inside ours, so a sign after any separator counts too. */
const SIGNS_AT_CELL_START = new RegExp(`(^\\s*|[;,\\t])(${SIGN}+)`, "g");
const NEEDS_APOSTROPHE = new RegExp(`(^|[;,\\t\\n])(?='*\\s*${SIGN})`, "g");
const HAS_APOSTROPHE = new RegExp(`(^|[;,\\t\\n])'(?='*\\s*${SIGN})`, "g");

/** Entities hide the signs from a spreadsheet, and Anki still shows the text as written. */
export function guardedHtml(html: string): string {
  return html.replace(SIGNS_AT_CELL_START, (_, before, signs) => before + entities(signs));
}

/** Text that already looks guarded gets one more apostrophe, so that `unguarded` can always undo this. */
export function guarded(text: string): string {
  return text.replace(NEEDS_APOSTROPHE, "$1'");
}

export function unguarded(cell: string): string {
  return cell.replace(HAS_APOSTROPHE, "$1");
}
