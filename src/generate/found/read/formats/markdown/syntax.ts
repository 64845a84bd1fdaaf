import type { StateBlock } from "markdown-it";
import type { BlockRule } from "../../../../markdown.ts";
import type { Reading } from "./reading.ts";

/** The lines from where a block may start to the end of the list item, quote or text that holds it. */
export class Lines {
  constructor(
    private readonly state: StateBlock,
    private readonly start: number,
    private readonly end: number,
  ) {}

  /** A line without the space around it, or undefined past the last. */
  at(offset: number): string | undefined {
    const { src, bMarks, tShift, eMarks } = this.state;
    const line = this.start + offset;
    if (line >= this.end) return undefined;
    const text = src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]).trimEnd();
    return offset > 0 && text !== "" && this.indent(offset) < 0 ? undefined : text;
  }

  indent(offset: number): number {
    return (this.state.sCount[this.start + offset] ?? 0) - this.state.blkIndent;
  }

  /** The offset of the first line from `from` that passes, or the number of lines if none does. */
  find(from: number, passes: (text: string, offset: number) => boolean): number {
    for (let offset = from; ; offset++) {
      const text = this.at(offset);
      if (text === undefined || passes(text, offset)) return offset;
    }
  }

  /** The offset past the last line that is indented under the first. */
  indentedEnd(): number {
    return this.find(1, (text, offset) => text !== "" && this.indent(offset) < this.indent(0) + 2);
  }

  /** Lines as written, less the first line's indentation and `extra` columns. */
  text(from: number, to: number, extra = 0): string {
    const indent = (this.state.sCount[this.start] ?? 0) + extra;
    return this.state.getLines(this.start + from, Math.min(this.start + to, this.end), indent, true);
  }
}

/** Reading waits until all blocks are found, as a link may be defined after its use. */
export type Action = (reading: Reading, index: number) => void;

/** How many lines a block takes, and how to read it. One with no action shows nothing. */
export interface Taken {
  length: number;
  action?: Action;
}

/** A kind of block that a dialect adds to Markdown. */
export interface Syntax {
  /** Tells it by its first line. */
  opening: RegExp;
  /** Set where the opening could as well be a wrapped line of a paragraph. */
  needsBlankLine?: boolean;
  take(match: RegExpExecArray, lines: Lines): Taken;
}

export function ruleOf(syntaxes: Syntax[]): BlockRule {
  return (state, start, end, silent) => {
    const lines = new Lines(state, start, end);
    const first = lines.at(0) ?? "";
    for (const { opening, needsBlankLine, take } of syntaxes) {
      const match = silent && needsBlankLine ? null : opening.exec(first);
      if (!match) continue;
      if (silent) return true;
      const { length, action } = take(match, lines);
      state.line = lines.at(length - 1) === undefined ? start + length - 1 : start + length;
      const token = state.push("dialect", "", 0);
      token.map = [start, state.line];
      token.meta = { action };
      return true;
    }
    return false;
  };
}

/** The value of the first of these attributes that is there, as in `title="Bad"`. */
export function attributeIn(text: string, ...names: string[]): string | undefined {
  for (const name of names) {
    const match = new RegExp(`(?:^|[\\s{,])${name}=\\{?(?:"([^"]*)"|'([^']*)'|([^\\s,}>]+))`).exec(text);
    if (match) return match[1] ?? match[2] ?? match[3];
  }
  return undefined;
}

export function unquoted(text: string): string {
  return text.trim().replace(/^(["'])(.*)\1$/, "$2");
}
