/** What every format is read into: the document's pieces in order, with no markup left in them. */

interface Placed {
  /** Where it starts in the file, from 1. For code, its first line of code. */
  line: number;
}

/** Also a tab's name, a table's heading over a column of code, or a block's caption, at level 7. */
export interface Heading extends Placed {
  type: "heading";
  level: number;
  text: string;
}

/** A paragraph on one line. Its only mark is `inline code` in backticks. */
export interface Prose extends Placed {
  type: "prose";
  text: string;
  /** It opens an item of a list. `marker` is as a reader sees it, such as `-`, `3.` or `b)`. */
  item?: { marker: string /** Only for a tick box or a radio button. */; checked?: boolean };
}

export interface Code extends Placed {
  type: "code";
  text: string;
  /** In lower case: the language that it is tagged with, then attributes such as `compile_fail`. */
  labels: string[];
}

/** What the format itself marks as printed: a notebook's output, `<samp>`, `.. testoutput::`. */
export interface Output extends Placed {
  type: "output";
  text: string;
}

/** The start or the end of something folded away, such as a `<details>`. `text` is its summary. */
export interface Fold extends Placed {
  type: "fold" | "fold-end";
  text: string;
}

/** The page marks the start of a question, or of an answer. */
export interface Post extends Placed {
  type: "post";
  asked: boolean;
}

/** Code that the document calls for and that can't be had. `detail` follows "it", as in "includes x, which ...". */
export interface Missing extends Placed {
  type: "missing";
  detail: string;
}

export type Element = Heading | Prose | Code | Output | Fold | Post | Missing;

/** Gives the text of a file that the document includes, by the path as written, or a clause on why it can't be had. */
export type Include = (path: string) => { text: string } | { problem: string };

/** Reads a whole document. Throws a UserError, with a clause that says why, if it can't be read at all. */
export type Format = (text: string, include: Include) => Element[];
