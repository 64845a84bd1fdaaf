import { highlight, type Token } from "../../text/highlight.ts";
import { listItemOf, type Mark, type Run, runsOf } from "../../text/marks.ts";
import { printable } from "../../text/printable.ts";
import { passagesOf } from "../../text/prose.ts";

const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
/** Text that Anki would act on: the start of a cloze, a sound, LaTeX or a typing box, and accents it would recompose. */
const ANKI_MARKUP = /(?<=\{)\{|\[(?=sound:|anki:|latex\]|\$\$?\]|\[type:)|\p{M}/giu;
const TAGS: Partial<Record<Mark, string>> = { bold: "b", italic: "i", code: "code" };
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

function linked(address: string): string {
  const target = printable(address)
    .replaceAll("&", "&amp;")
    .replace(/[^\w.~:/?#@!$()*+,;=%&-]/gu, entities);
  return `<a href="${target}">${escaped(address)}</a>`;
}

/** As on the screen, a link's words are followed by its address, so that where it leads is never hidden. */
function runHtml({ text, marks }: Run): string {
  if (marks.includes("address")) return ` (${linked(text.slice(2, -1))})`;
  const isAddress = marks.includes("link") && !marks.includes("code") && /^https?:\/\/\S+$/.test(text);
  const tags = marks.flatMap((mark) => TAGS[mark] ?? []);
  return tags.reduceRight((html, tag) => `<${tag}>${html}</${tag}>`, isAddress ? linked(text) : escaped(text));
}

function lineHtml(line: string): string {
  return runsOf(line).map(runHtml).join("");
}

/** Each item is a list of its own, which keeps the number and the indentation that it was written with. */
function itemHtml({ label, text }: { label: string; text: string }): string {
  const number = /\d+/.exec(label)?.[0];
  const [tag, start] = number ? ["ol", ` start="${number}"`] : ["ul", ""];
  const style = `text-align:left;margin:0 0 0 ${label.search(/\S/)}ch`;
  return `<${tag}${start} style="${style}"><li>${lineHtml(text)}</li></${tag}>`;
}

function textHtml(text: string): string {
  const html = text
    .split("\n")
    .map((line, index, lines) => {
      const item = listItemOf(line);
      // A list ends its own line.
      return item ? itemHtml(item) : lineHtml(line) + (index < lines.length - 1 ? "<br>" : "");
    })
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
