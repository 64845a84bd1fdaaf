import markdownIt, { type Token } from "markdown-it";
import { NESTING_LIMIT, TooDeep } from "../nesting.ts";

/** It stops at its own limit, where a list takes two levels. With links off, every bracket is left in the text. */
const parser = markdownIt("commonmark", { maxNesting: 2 * NESTING_LIMIT + 4 }).disable(["link", "image", "reference"]);
const CONTAINER = /^(?:blockquote|list_item)_/;

function isInlineTooDeep(tokens: Token[]): boolean {
  let emphasis = 0;
  let brackets = 0;
  for (const { type, nesting, content } of tokens) {
    emphasis += nesting;
    if (emphasis > NESTING_LIMIT) return true;
    for (const [bracket] of type === "text" ? content.matchAll(/[[\]]/g) : []) {
      brackets = Math.max(0, brackets + (bracket === "[" ? 1 : -1));
      if (brackets > NESTING_LIMIT) return true;
    }
  }
  return false;
}

/** The parser that reads a card takes minutes over deep nesting, so one that takes linear time goes first. */
export function checkDepth(markdown: string): void {
  if (markdown.length <= NESTING_LIMIT) return;
  let depth = 0;
  for (const { type, nesting, map, children } of parser.parse(markdown, {})) {
    if (CONTAINER.test(type)) depth += nesting;
    if (depth > NESTING_LIMIT || isInlineTooDeep(children ?? [])) throw new TooDeep(map?.[0]);
  }
}
