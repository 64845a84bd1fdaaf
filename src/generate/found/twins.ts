/** Lines that are commented out, or marked as errors, give one reading of a block with them and one without. */
import type { Reader } from "../../languages/language.ts";
import { type Comment, depthChange, type Scan } from "../../languages/scan.ts";
import { isCode } from "../read/lines.ts";

/** One way to take a block, with no comments. */
export interface Reading {
  code: string;
  origin: "written" | "uncommented" | "trimmed";
  /** The comments that are prose, less those that mark a line. */
  comments: string[];
  /** The line that is marked as an error or was commented out, and the comment that goes with it. */
  mark?: { code: string; remark: string; saysError: boolean };
}

const SAYS_ERROR =
  /\b(errors?|illegal|invalid|cannot|can't|mismatch(ed)?|undefined|panics?|fails?)\b|\b(not|n't|won't) (be )?(compiled?|allowed|legal|valid|work)\b|^not an? (type|value|expression)\b|❌/i;
const SAYS_OTHERWISE =
  /\b(no|without|handle|handling|check|ignore|return|an?) (the )?errors?\b|\berrors? (handling|check)|, error\)/i;
const MOST_TWINS = 4;

function saysError(remark: string): boolean {
  return SAYS_ERROR.test(remark) && !SAYS_OTHERWISE.test(remark);
}

interface Spot {
  /** The first row, and the code of each row from there. */
  row: number;
  lines: string[];
  remark: string;
  isLive: boolean;
}

function isCommentedCode({ text, alone }: Comment, reader: Reader): boolean {
  return alone && !text.includes("\n") && isCode(text) && reader.scan(text).bare.trim() !== "" && !/^\W*$/.test(text);
}

/** Runs of commented-out lines that parse. A remark of its own ends a run, since each such line is a separate case. */
function commentedSpots({ comments }: Scan, reader: Reader): Spot[] {
  const spots: Spot[] = [];
  for (let index = 0; index < comments.length; index++) {
    const first = comments[index];
    if (!first || !isCommentedCode(first, reader)) continue;
    const before = comments[index - 1];
    const remarks = before?.alone && before.row === first.row - 1 && !isCode(before.text) ? [before.text] : [];
    const lines: string[] = [];
    for (let next: Comment | undefined = first; next; ) {
      const scan = reader.scan(next.text);
      lines.push(scan.bare);
      remarks.push(...scan.comments.map(({ text }) => text));
      const after: Comment | undefined = comments[index + 1];
      const isOpen = depthChange(reader.scan(lines.join("\n")).masked) > 0;
      const goesOn: boolean =
        after?.alone === true && after.row === next.row + 1 && (isOpen || (!scan.comments[0] && isCode(after.text)));
      next = goesOn ? comments[++index] : undefined;
    }
    if (reader.parses(lines.join("\n")))
      spots.push({ row: first.row, lines, remark: remarks.join(" "), isLive: false });
  }
  return spots;
}

/** Lines with a comment that calls them an error, beside them or just above. */
function markedSpots({ comments, bare }: Scan, commented: Spot[]): Spot[] {
  const rows = bare.split("\n");
  return comments.flatMap(({ text, row, alone }) => {
    const marked = alone ? row + 1 : row;
    const line = rows[marked] ?? "";
    const isTaken = commented.some((spot) => row >= spot.row - 1 && row < spot.row + spot.lines.length);
    return saysError(text) && line.trim() && !(alone && isTaken)
      ? [{ row: marked, lines: [line], remark: text, isLive: true }]
      : [];
  });
}

export function readingsOf(code: string, reader: Reader): Reading[] {
  const scan = reader.scan(code);
  const commented = commentedSpots(scan, reader);
  const marked = markedSpots(scan, commented);
  const removable = marked.filter(({ lines }) => depthChange(reader.scan(lines.join("")).masked) === 0);
  const written = code.split("\n");
  const codeWith = (spots: Spot[]): string => {
    const rows: (string | undefined)[] = scan.bare.split("\n").map((row, index) => {
      return row.trim() || !written[index]?.trim() ? row.trimEnd() : undefined;
    });
    for (const { row } of removable) rows[row] = undefined;
    for (const { row, lines } of spots) rows.splice(row, lines.length, ...lines);
    return rows.filter((row) => row !== undefined).join("\n");
  };
  const remarks = [...marked, ...commented].map(({ remark }) => remark).join("\n");
  const comments = scan.comments.map(({ text }) => text).filter((text) => !isCode(text) && !remarks.includes(text));
  const withSpot = (spot: Spot): Reading => ({
    code: codeWith([spot]),
    comments,
    origin: spot.isLive ? "written" : "uncommented",
    mark: { code: spot.lines.join("\n"), remark: spot.remark, saysError: saysError(spot.remark) },
  });
  const plain: Reading = { code: codeWith([]), comments, origin: marked.length > 0 ? "trimmed" : "written" };
  const hasPlain = marked.length === removable.length;
  const twins = [...marked, ...commented].slice(0, MOST_TWINS).map(withSpot);
  return hasPlain ? [...twins, plain] : twins;
}
