import type { Env } from "markdown-it";
import type { Element } from "../../element.ts";
import type { Container } from "./containers.ts";
import type { Includer } from "./includes.ts";

/** What the parts of one document share, whichever file or block they are in. */
export interface Page {
  elements: Element[];
  /** The definitions of links, as markdown-it keeps them. */
  links: Env;
  footnotes: Set<string>;
  /** The containers that have opened and not yet closed, innermost last. */
  open: Container[];
  /** The HTML table whose cells are being read. */
  table?: { headings: string[]; column: number; caption?: string };
  /** Whether `A:` starts a choice. With no `B:` on the page, it starts an answer. */
  hasColonChoices: boolean;
  /** The language of code cells that name none. */
  kernel?: string;
  includer: Includer;
}

/** A stretch of Markdown that is being read: the document, a block's body or an included file. */
export interface Reading {
  page: Page;
  /** The included files that lead here, outermost first. */
  files: string[];
  depth: number;
  /** The line in the document of this stretch's line, counted from 0. */
  lineOf(index: number): number;
  /** Reads Markdown that starts at one of this stretch's lines, or that a file included there holds. */
  read(text: string, index: number, file?: string): void;
}

export function breaksIn(text: string): number {
  return text.split("\n").length - 1;
}
