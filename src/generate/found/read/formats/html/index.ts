import type { Element, Format } from "../../element.ts";
import { rewriteConfluence } from "./confluence.ts";
import { removeFurniture } from "./furniture.ts";
import { Page } from "./page.ts";
import { parse } from "./tree.ts";

/** Reads a saved page. */
export const readHtml: Format = (html): Element[] => read(html, 1, false);

/** Reads HTML that starts at `firstLine` of another document. Only a written `</details>` ends a fold. */
export function readHtmlFragment(html: string, firstLine: number): Element[] {
  return read(html, firstLine, true);
}

function read(html: string, firstLine: number, isFragment: boolean): Element[] {
  const root = parse(html, firstLine);
  rewriteConfluence(root);
  removeFurniture(root);
  return new Page(root, isFragment).read();
}
