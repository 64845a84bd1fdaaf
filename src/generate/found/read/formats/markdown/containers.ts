import { NESTING_LIMIT } from "../../../../markdown.ts";
import { inlineText } from "./inline.ts";
import type { Reading } from "./reading.ts";

const FOLDS = /^(?:details?|dropdown|toggle|collaps(?:e|ible)|expand(?:able)?|spoiler|accordion|solution)$/i;
const CAPTION_LEVEL = 7;

/** An admonition, a tab or a fold, in any dialect. */
export interface Container {
  name: string;
  title?: string;
  /** For one that is folded by an option and not by its name. */
  isFold?: boolean;
  /** JSX indents its children, so that indented text in it is not code. */
  isComponent?: boolean;
  /** Set where its tabs hold code with no fence. */
  codeLabels?: string[];
}

export function addCaption({ page, lineOf }: Reading, index: number, title = ""): void {
  const text = inlineText(title, page);
  if (text) page.elements.push({ type: "heading", level: CAPTION_LEVEL, text, line: lineOf(index) });
}

export function openContainer(reading: Reading, index: number, container: Container): void {
  const { page, lineOf } = reading;
  const { name, title = "" } = container;
  const isFold = container.isFold || FOLDS.test(name);
  if (isFold) page.elements.push({ type: "fold", text: inlineText(title, page), line: lineOf(index) });
  else addCaption(reading, index, title);
  page.open.push({ ...container, isFold });
  // Many shortcodes have no closing tag, and would pile up.
  if (page.open.length > 2 * NESTING_LIMIT) page.open.shift();
}

/** Closes the innermost container of this name, with any that were left open inside it. */
export function closeContainer({ page, lineOf }: Reading, index: number, name: string): void {
  const at = page.open.findLastIndex((container) => container.name === name);
  if (at < 0) return;
  for (const { isFold } of page.open.splice(at)) {
    if (isFold) page.elements.push({ type: "fold-end", text: "", line: lineOf(index) });
  }
}

/** Reads a container whose whole body is known, and starts `offset` lines under its opening. */
export function readContainer(reading: Reading, index: number, container: Container, body: string, offset = 1): void {
  openContainer(reading, index, container);
  reading.read(body, index + offset);
  closeContainer(
    reading,
    index + offset + body.trimEnd().split("\n").length - 1 - (body.trim() ? 0 : offset),
    container.name,
  );
}
