/** Cuts code into its top-level statements by indentation, which gives the same pieces whether or not they parse. */
import { depthChange, maskedLines, type Scan, scanTree } from "../scan.ts";
import type { Parse } from "../syntax.ts";

/** `...` is a value here, and no sign that code is left out. */
const LEXICON = { comments: ["comment"], literals: ["string", "ellipsis"] };
const GOES_ON = /^(\s|(else|elif|except|finally)\b)/;

export interface Statement {
  /** With the comments inside it and beside it. */
  text: string;
  /** Where it starts, counted from 0. */
  row: number;
}

export function scanPython(code: string, parse: Parse): Scan {
  return parse(code, (root) => scanTree(root, code, LEXICON));
}

/** Without the indentation that all its lines share. */
export function dedented(code: string): string {
  const margins = (code.match(/^[ \t]*(?=[^\s#])/gm) ?? []).map(({ length }) => length);
  return margins.length > 0 ? code.replace(new RegExp(`^[ \\t]{0,${Math.min(...margins)}}`, "gm"), "") : code;
}

export function statementsOf(code: string, parse: Parse): Statement[] {
  const rows = code.split("\n");
  const spans: { row: number; end: number }[] = [];
  let [row, depth, isOpen] = [0, 0, false];
  for (const { text, mask } of maskedLines(scanPython(code, parse))) {
    const [last, end] = [spans.at(-1), row + text.split("\n").length];
    if (mask.trim()) {
      if (last && (depth > 0 || isOpen || GOES_ON.test(mask))) last.end = end;
      else spans.push({ row, end });
      isOpen = /^@|\\$/.test(mask) || (isOpen && depth > 0);
      depth = Math.max(0, depth + depthChange(mask));
    }
    row = end;
  }
  return spans.map(({ row, end }) => ({ row, text: rows.slice(row, end).join("\n") }));
}
