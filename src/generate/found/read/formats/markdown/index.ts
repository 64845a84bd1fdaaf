import type { Format } from "../../element.ts";
import { readBlocks } from "./blocks.ts";
import { frontMatterOf } from "./front-matter.ts";
import { Includer } from "./includes.ts";
import { inlineText } from "./inline.ts";
import { breaksIn, type Page } from "./reading.ts";

/** Reads every dialect at once, as neither a file's name nor its first lines say which it is in. */
export const readMarkdown: Format = (text, include) => {
  const { body, title = "", kernel } = frontMatterOf(text.replace(/\r\n?/g, "\n"));
  const page: Page = {
    elements: [],
    links: { references: {} },
    footnotes: new Set(),
    open: [],
    hasColonChoices: /(?:^|>)[ \t*+-]{0,12}(?:\[[ xX]\] )?B[*_]{0,2}[:：](?!:)/m.test(body),
    kernel,
    includer: new Includer(include),
  };
  const lastLine = breaksIn(body.trimEnd()) + 1;
  readBlocks(body, { page, files: [], depth: 0, lineOf: (index) => Math.min(index + 1, lastLine) });
  const heading = inlineText(title, page);
  const hasTitle = page.elements.some((element) => element.type === "heading" && element.level === 1);
  return heading && !hasTitle
    ? [{ type: "heading", level: 1, text: heading, line: 1 }, ...page.elements]
    : page.elements;
};
