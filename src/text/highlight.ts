import hljs from "highlight.js/lib/core";
import { hasWords, LANGUAGE_WORDS } from "./languages.ts";

export type Syntax = "keyword" | "type" | "string" | "number" | "comment" | "plain";

export interface Token {
  text: string;
  syntax: Syntax;
}

const SYNTAX_OF_SCOPE: Record<string, Syntax> = {
  keyword: "keyword",
  type: "type",
  built_in: "type",
  symbol: "type",
  string: "string",
  number: "number",
  literal: "number",
  comment: "comment",
};
const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'" };

/** A screen draws the same program again at every key. */
let last: { code: string; language: string; lines: Token[][] } | undefined;

/** Code as a list of tokens per line. A language that doesit does not know comes back plain. */
export function highlight(code: string, language: string | undefined): Token[][] {
  if (!hasWords(language)) return code.split("\n").map((text) => [{ text, syntax: "plain" }]);
  if (last?.code === code && last.language === language) return last.lines;
  if (!hljs.getLanguage(language)) hljs.registerLanguage(language, LANGUAGE_WORDS[language].grammar);
  // HTML is the library's only public output: nested spans around escaped text.
  const html = hljs.highlight(code, { language, ignoreIllegals: true }).value;
  const lines: Token[][] = [[]];
  const open: Syntax[] = [];
  for (const [piece, scope] of html.matchAll(/<span class="(?:hljs-)?(\w*)[^>]*>|<\/span>|\n|[^<\n]+/g)) {
    if (scope !== undefined) open.push(SYNTAX_OF_SCOPE[scope] ?? open.at(-1) ?? "plain");
    else if (piece === "</span>") open.pop();
    else if (piece === "\n") lines.push([]);
    else {
      const text = piece.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity);
      lines.at(-1)?.push({ text, syntax: open.at(-1) ?? "plain" });
    }
  }
  last = { code, language, lines };
  return lines;
}
