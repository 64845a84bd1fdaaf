import type { Element } from "../../element.ts";
import type { guarded } from "../inclusion.ts";
import type { Line } from "../source-lines.ts";

/** What the parts of one document share while it is read. */
export interface Reader {
  /** Reads the lines as blocks, one level further in. */
  blocks(lines: Line[]): Element[];
  /** Takes the marks out of a paragraph. */
  plain(text: string): string;
  include: ReturnType<typeof guarded>;
  /** The files that are being included. */
  within: string[];
  /** The language of blocks that name none. */
  language: string;
  /** How titles have been adorned, in order of first use, which is their order of rank. */
  adornments: string[];
}
