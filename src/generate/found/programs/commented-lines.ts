/** Documents keep the lines that would fail in comments, and remark on the failing lines that they leave in. */
import type { Reader } from "../../../languages/language.ts";
import { type Comment, depthChange } from "../../../languages/scan.ts";
import { MARKS_ERROR } from "../read/cue-words.ts";
import { isCode } from "../read/dump/code-lines.ts";
import { squeezed } from "./found.ts";

const MOST_READINGS = 5;

/** Each line of a comment as a comment of its own. */
function linesOf(comments: Comment[], code: string): Comment[] {
  const rows = code.split("\n");
  return comments.flatMap(({ text, row, alone }) => {
    const lines = text.split("\n");
    const start = rows.findIndex((each, index) => index >= row && each.includes(lines[0] ?? ""));
    return lines.map((line, index) => ({
      text: line.trim(),
      row: Math.max(row, start) + index,
      alone: alone || index > 0,
    }));
  });
}

/** The runs of commented-out lines that parse. */
function runsOf(code: string, reader: Reader): Comment[][] {
  const isCodeLine = ({ text, alone }: Comment): boolean =>
    alone && isCode(text) && reader.scan(text).bare.trim() !== "";
  const textOf = (run: Comment[]): string => run.map(({ text }) => text).join("\n");
  const runs: Comment[][] = [];
  // An example in documentation is a program of its own.
  const docs = reader.docsOf(code);
  const isInDocs = ({ row }: Comment): boolean =>
    docs.some(({ line, text }) => line <= row + 1 && row + 1 < line + text.split("\n").length);
  for (const comment of linesOf(reader.scan(code).comments, code).filter((each) => !isInDocs(each))) {
    const run = runs.at(-1);
    const isNext = run !== undefined && comment.alone && run.at(-1)?.row === comment.row - 1;
    if (isNext && (isCodeLine(comment) || depthChange(reader.scan(textOf(run)).masked) > 0)) run.push(comment);
    else if (isCodeLine(comment) && /\w/.test(comment.text)) runs.push([comment]);
  }
  return runs.filter((run) => reader.parses(textOf(run)));
}

/** The block once for each run of commented-out code, with that run brought back. Its other comments stay. */
export function uncommented(code: string, reader: Reader): string[] {
  const [rows, bare] = [code.split("\n"), reader.scan(code).bare.split("\n")];
  const remarks = new Set(reader.scan(code).comments.flatMap(({ text, row }) => (text.includes("\n") ? [] : row)));
  return runsOf(code, reader)
    .slice(0, MOST_READINGS)
    .map((run) => {
      // Half of a comment of several lines would swallow the code after it, so all such comments go.
      const lines = bare.map((row, index) => (remarks.has(index) ? (rows[index] ?? row) : row));
      for (const { row, text } of run) lines[row] = (/^[ \t]*/.exec(rows[row] ?? "")?.[0] ?? "") + text;
      return lines.join("\n");
    });
}

/** The code with no comments, and no blank lines where they stood. */
export function withoutComments(code: string, reader: Reader): string {
  const written = code.split("\n");
  const rows = reader.scan(code).bare.split("\n");
  return rows.flatMap((row, index) => (row.trim() || written[index] === "" ? row.trimEnd() : [])).join("\n");
}

/** The comment beside each line, or else the one just above it, by the line's squeezed text. */
export function remarksOf(code: string, reader: Reader): Map<string, string> {
  const { comments, bare } = reader.scan(code);
  const rows = bare.split("\n");
  const remarks = new Map<string, string>();
  let above = "";
  for (const [index, { text, row, alone }] of comments.entries()) {
    const goesOn = comments[index - 1]?.alone && comments[index - 1]?.row === row - 1;
    if (alone) above = goesOn ? `${above} ${text}` : text;
    const line = squeezed(rows[alone ? row + 1 : row] ?? "").join();
    const remark = alone ? above : text;
    // Two lines with one text can't be told apart later, so only the fact that they are marked is kept.
    const isShared =
      (remarks.get(line) ?? remark) !== remark && rows.filter((each) => squeezed(each).join() === line).length > 1;
    if (line) remarks.set(line, isShared ? (MARKS_ERROR.exec(remark)?.[0] ?? "") : remark);
  }
  return remarks;
}
