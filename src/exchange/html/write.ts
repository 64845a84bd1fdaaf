import { highlight, type Token } from "../../text/highlight.ts";
import { printable } from "../../text/printable.ts";
import { passagesOf, phrasesOf } from "../../text/prose.ts";

const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
/** Text that Anki would act on: the start of a cloze, a sound, LaTeX or a typing box, and accents it would recompose. */
const ANKI_MARKUP = /(?<=\{)\{|\[(?=sound:|anki:|latex\]|\$\$?\]|\[type:)|\p{M}/giu;
const WEB_ADDRESS = /(https?:\/\/[\w.~:/?#@!$&()*+,;=%-]*[\w/=#-])/;
/** Spaces that a browser would collapse or drop. */
const SIGNIFICANT_SPACE = /\t| {2}|^ | $/m;

export function entities(text: string): string {
  return [...text].map((character) => `&#${character.codePointAt(0)};`).join("");
}

function escaped(text: string): string {
  return (
    printable(text)
      .replace(/[&<>]/g, (character) => NAMED[character] ?? character)
      .replace(ANKI_MARKUP, entities)
      // MathJax looks for `\(` and `\[` after entities are decoded, but never across elements.
      .replace(/\\(?=[([])/g, "\\<span></span>")
      .replaceAll("\n", "<br>")
  );
}

function linked(text: string): string {
  const link = (address: string): string => `<a href="${address.replaceAll("&", "&amp;")}">`;
  return text
    .split(WEB_ADDRESS)
    .map((piece, index) => (index % 2 ? `${link(piece)}${escaped(piece)}</a>` : escaped(piece)))
    .join("");
}

function textHtml(text: string): string {
  const html = phrasesOf(text)
    .map((phrase) => (phrase.code ? `<code>${escaped(phrase.text)}</code>` : linked(phrase.text)))
    .join("");
  return SIGNIFICANT_SPACE.test(text) ? `<div style="white-space:pre-wrap">${html}</div>` : html;
}

function highlightedLine(tokens: Token[]): string {
  const pieces = tokens.map(({ text, syntax }) =>
    syntax === "plain" ? escaped(text) : `<span class="${syntax}">${escaped(text)}</span>`,
  );
  return `<span class="line">${pieces.join("")}</span>`;
}

function codeHtml(code: string, language: string | undefined, highlighted: boolean): string {
  const body = highlighted && language ? highlight(code, language).map(highlightedLine).join("<br>") : escaped(code);
  const label = language ? ` class="language-${language.replace(/[^\w+#.-]/g, "")}"` : "";
  // A browser shows no line after a final break, so an empty last line needs one more.
  return `<pre style="text-align:left"><code${label}>${body}${code.endsWith("\n") ? "<br>" : ""}</code></pre>`;
}

/** A card's text as one line of HTML for an Anki field. Highlighting needs the styles of our note type. */
export function htmlOf(prose: string, { highlighted }: { highlighted: boolean }): string {
  return passagesOf(prose)
    .map((passage) =>
      passage.type === "text" ? textHtml(passage.text) : codeHtml(passage.code, passage.language, highlighted),
    )
    .join("");
}
