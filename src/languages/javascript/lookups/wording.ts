import { abridged } from "../../rules/abridged.ts";
import type { SyntaxNode } from "../../syntax.ts";

const LONGEST = 44;

/** Code as it stands in a sentence. */
export function quoted(code: SyntaxNode | string | null | undefined): string {
  const text = (typeof code === "string" ? code : (code?.text ?? ""))
    .replace(/\s+/g, " ")
    .replace(/;$/, "")
    .replace(/,( [}\]])$/, "$1");
  const short = abridged(text, LONGEST);
  return short.includes("`") ? `\`\` ${short} \`\`` : `\`${short}\``;
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return [...new Set(parts.filter(Boolean))].join(" ");
}

export function inWords(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

export function mdn(page: string): string {
  return `https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/${page}`;
}
