/** Finds the code and the comments in a Markdown deck, before anything is taken for a card. */
import { UserError } from "../../system/errors.ts";
import type { TextFile } from "../incoming.ts";

export interface Line {
  text: string;
  number: number;
  /** Whether it follows an opening fence, as code or as the closing fence. */
  inFence: boolean;
}

export const MARKER = /^([QAC]):\s*(.*)$/s;
export const RULE = /^-{3,}\s*$/;
const FENCE = /^\s*(?:(?:[-*+>]|\d+\.) +)?(`{3,}(?!.*`)|~{3,})(.*)$/;
/** A fence typed at the end of a line of text, as in "Q: What does this print? ```go". */
const LATE_FENCE = /^((?:[^`]|`[^`]+`)*?)(`{3,}\w*)\s*$/;
const CODE_OR_COMMENT = /(?<![`\\])(`+)(?!`).+?(?<!`)\1(?!`)|(?<!\\)<!--/g;

function startsCard(text: string): boolean {
  return MARKER.test(text) || RULE.test(text);
}

function fenceIn(text: string): { marks: string; info: string } | undefined {
  const [, marks, info = ""] = FENCE.exec(text) ?? [];
  return marks ? { marks, info: info.trim() } : undefined;
}

class Scanner {
  readonly lines: Line[] = [];
  private readonly written: string[];
  private readonly lastCommentEnd: number;
  private index = 0;

  constructor(private readonly file: TextFile) {
    this.written = file.text.split("\n");
    this.lastCommentEnd = this.written.findLastIndex((text) => text.includes("-->"));
    for (; this.index < this.written.length; this.index++) this.readLine();
  }

  private at(index: number): string {
    return this.written[index] ?? "";
  }

  /** The first line after `index` that passes the test, or the number of lines. */
  private next(index: number, test: (text: string) => boolean): number {
    let found = index + 1;
    while (found < this.written.length && !test(this.at(found))) found++;
    return found;
  }

  private refuse(index: number, problem: string): never {
    throw new UserError(`${this.file.path}:${index + 1}: ${problem}`);
  }

  private readLine(): void {
    const number = this.index + 1;
    const written = this.at(this.index);
    const text = this.isIndentedCode(written) ? written : this.withoutComments(written);
    if (written.trim() && !text.trim()) return;
    const fence = fenceIn(MARKER.exec(text)?.[2] ?? text);
    const [, before, late] = (!fence && this.hasLateFence(text) && LATE_FENCE.exec(text)) || [];
    for (const part of before && late ? [before, late] : [text])
      this.lines.push({ text: part, number, inFence: false });
    const marks = (fence ?? fenceIn(late ?? ""))?.marks;
    if (marks) this.readCode(marks);
  }

  private isIndentedCode(text: string): boolean {
    const indented = /^(?: {4}|\t)/;
    const above = this.lines.at(-1)?.text ?? "";
    return indented.test(text) && (indented.test(above) || /^(?:[QAC]:)?\s*$/.test(above));
  }

  private hasLateFence(text: string): boolean {
    if (!/```\w*\s*$/.test(text)) return false;
    return (
      fenceIn(this.at(this.next(this.index, (other) => startsCard(other) || Boolean(fenceIn(other)))))?.info === ""
    );
  }

  /** The line less its comments. One that runs on takes the following lines with it. */
  private withoutComments(line: string): string {
    let kept = "";
    let rest = line;
    while (rest.includes("<!--")) {
      let start: number | undefined;
      for (const match of rest.matchAll(CODE_OR_COMMENT)) {
        if (!match[1]) start = match.index;
        if (!match[1]) break;
      }
      if (start === undefined) break;
      const before = rest.slice(0, start);
      const after = this.afterComment(rest.slice(start + 2), !(kept + before).trim());
      if (after === undefined) break;
      kept += before;
      rest = /(?:^|\s)$/.test(kept.slice(-1)) ? after.trimStart() : after;
    }
    return kept + rest;
  }

  /** What follows the comment that `rest` is the start of, or undefined if its `<!--` is only text. */
  private afterComment(rest: string, startsLine: boolean): string | undefined {
    const after = (text: string): string => text.slice(text.indexOf("-->") + 3);
    if (rest.includes("-->")) return after(rest);
    const remedy = "If it is text, put backticks round it.";
    if (this.index >= this.lastCommentEnd) {
      return startsLine
        ? this.refuse(this.index, `this comment is never closed. Close it with -->. ${remedy}`)
        : undefined;
    }
    const end = this.next(this.index, (text) => text.includes("-->") || (!startsLine && text.includes("<!--")));
    if (!startsLine && /^(?:(?!-->).)*<!--/.test(this.at(end))) return undefined;
    if (!startsLine && this.written.slice(this.index + 1, end + 1).some(startsCard)) {
      this.refuse(
        this.index,
        `this <!-- may be text, or may hide the cards up to line ${end + 1}. To hide them, start a line with it. ${remedy}`,
      );
    }
    this.index = end;
    return after(this.at(end));
  }

  /**
   * People close a fence on the last line of its code. Code may end in such marks too, as in a Rust doc comment, so
   * they close it only where a card goes on after them, or where no fence of its own does.
   */
  private fenceEnd(marks: string): { end: number; isLate: boolean } {
    const isFence = (text: string): boolean => fenceIn(text)?.marks.startsWith(marks) === true;
    let late: number | undefined;
    let passedCard = false;
    let reopened: number | undefined;
    for (let index = this.index + 1; index < this.written.length; index++) {
      const text = this.at(index);
      if (isFence(text) && !fenceIn(text)?.info) {
        if (reopened === undefined) return { end: index, isLate: false };
        this.refuse(
          this.index,
          `this code fence is not closed before line ${reopened + 1} opens another. Close it with ${marks}.`,
        );
      }
      if (late !== undefined && (startsCard(text) || isFence(text))) break;
      if (MARKER.test(text)) passedCard = true;
      if (passedCard && isFence(MARKER.exec(text)?.[2] ?? text)) reopened ??= index;
      if (!passedCard && text.trimEnd().endsWith(marks) && !/^\s*(?:\/\/[/!]?|#|\*)\s*[`~]+\s*$/.test(text))
        late = index;
    }
    if (late === undefined) this.refuse(this.index, `this code fence is never closed. Close it with ${marks}.`);
    return { end: late, isLate: true };
  }

  private readCode(marks: string): void {
    const { end, isLate } = this.fenceEnd(marks);
    const indent = /^\s*/.exec(this.at(this.index))?.[0] ?? "";
    while (this.index < end) {
      const text = this.at(++this.index);
      const parts = isLate && this.index === end ? [text.trimEnd().slice(0, -marks.length), indent + marks] : [text];
      for (const part of parts) this.lines.push({ text: part, number: this.index + 1, inFence: true });
    }
  }
}

/** The deck's lines without its comments, and with every fence on a line of its own. */
export function linesOf(file: TextFile): Line[] {
  return new Scanner(file).lines;
}
