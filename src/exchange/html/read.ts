import { Parser } from "htmlparser2";
import { NESTING_LIMIT, TooDeep } from "../nesting.ts";
import type { Omissions } from "../omissions.ts";
import { trimmed } from "../paragraphs.ts";
import { CODE, type Element, isHtmlElement, LEVELS, proseOfElement } from "./elements.ts";
import { HARD_SPACE, hardened, settled } from "./spacing.ts";

/** `Vec<T>`, `Box<S>` and `<stdio.h>`, typed into a field without escaping, are text rather than tags. */
function withTypeArgumentsEscaped(html: string): string {
  const isTag = (name: string): boolean =>
    (isHtmlElement(name) && !/^[A-Z]$/.test(name)) || html.includes(`</${name}>`);
  return html.replace(/<([A-Za-z]\w*)(?=[\w,. ]*[<>])/g, (start, name) => (isTag(name) ? start : `&lt;${name}`));
}

function opened(name: string, attributes: Element["attributes"], parent?: Element): Element {
  const keepsSpace = name === "pre" || /white-space:\s*(?:pre|break-spaces)/i.test(attributes.style ?? "");
  const depth = (parent?.depth ?? 0) + Number(LEVELS.has(name));
  if (depth > NESTING_LIMIT) throw new TooDeep();
  return {
    name,
    attributes,
    parent,
    text: "",
    inCode: CODE.has(name) || Boolean(parent?.inCode),
    keepsSpace: keepsSpace || Boolean(parent?.keepsSpace),
    items: 0,
    depth,
  };
}

/** The text of an Anki field or card, as prose. */
export function proseOf(html: string, omissions: Omissions): string {
  let current = opened("", {});
  const parser = new Parser({
    onopentag(name, attributes): void {
      // The language is named on <pre> or on the <code> inside it.
      if (name === "code" && current.name === "pre") current.attributes.class += ` ${attributes.class}`;
      current = opened(name, attributes, current);
    },
    ontext(text): void {
      current.text += current.keepsSpace ? hardened(text) : text.replace(/[ \t\n]+/g, " ");
    },
    onclosetag(): void {
      const { parent } = current;
      if (!parent) return;
      parent.text += proseOfElement(current, omissions);
      current = parent;
    },
  });
  parser.end(
    withTypeArgumentsEscaped(html)
      .replace(/\r\n?/g, "\n")
      .replace(/(<pre\b[^<>]*>)\n|<\/code><code>/gi, "$1")
      .replace(/\[sound:([^\]]+)\]/g, (_, file) => omissions.placeholder("audio", file))
      // Anki's editor writes indentation this way.
      .replaceAll("&nbsp;", HARD_SPACE),
  );
  return trimmed(settled(current.text));
}
