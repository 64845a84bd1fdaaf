import { countsUp, isGutter, withoutTypedNumbers } from "./line-numbers.ts";
import { hasClass, holding, isTag, type Node, type Tag, type Text, visibleLine } from "./tree.ts";

const LINE_CLASS = /^(line|code-line|token-line|cm-line|view-line|ec-line|CodeMirror-line)$/;
const LITERAL_CLASS = /^(m|mi|mf|dv|number|hljs-number|pl-c1|lit|value)$/;
const holdsBreak = holding(({ name }) => name === "br");

interface Line {
  text: string;
  /** Where its first visible character is in the file. */
  line?: number;
  /** How much of it is a number in a tag of its own. */
  numbered?: number;
}

export function isLine(node: Node | undefined): boolean {
  return node !== undefined && isTag(node) && (/^(div|p|li|tr)$/.test(node.name) || hasClass(node, LINE_CLASS));
}

/** The text of a block of code as a reader would copy it, without line numbers. Each of `parts` starts a line. */
export function codeOf(parts: Tag[]): Text | undefined {
  let last: Line = { text: "" };
  const lines = [last];
  function breakLine(): void {
    last = { text: "" };
    lines.push(last);
  }
  function write(piece: Text, text: string): void {
    for (const [at, part] of text.split("\n").entries()) {
      if (at > 0) breakLine();
      if (part.trim()) last.line ??= visibleLine(piece);
      last.text += part;
    }
  }
  function visit(tag: Tag, ownLine: boolean, keepsBreaks: boolean): void {
    if (tag.name === "br") breakLine();
    if (isGutter(tag)) return;
    if (ownLine && last.text) breakLine();
    const start = last;
    const opensLine = !ownLine && !last.text;
    const keeps = keepsBreaks || tag.name === "pre";
    for (const [at, child] of tag.children.entries()) {
      if (isTag(child)) visit(child, isLine(child), keeps);
      else if (!isLayout(tag, at, child.text)) write(child, keeps ? child.text : child.text.replaceAll("\n", ""));
    }
    if (opensLine && last === start && last.text.length < 12 && /^\s*\d+[.:|\s]*$/.test(last.text)) {
      if (!hasClass(tag, LITERAL_CLASS)) last.numbered ??= last.text.length;
    }
    if (ownLine && (last.text || last === start)) breakLine();
  }
  // Outside a <pre>, a break in the source beside a <br> is not a second break.
  for (const part of parts) visit(part, true, !holdsBreak(part));

  const shown = trimmed(lines);
  const numbers = shown.map(({ text, numbered = 0 }) => text.slice(0, numbered));
  const bare = shown.map((line) => ({ ...line, text: line.text.slice(line.numbered) }));
  const code = shown.length > 1 && countsUp(numbers) && bare.some(({ text }) => text.trim()) ? trimmed(bare) : shown;
  if (!code[0]) return undefined;
  const texts = code.map(({ text }) => text.replace(/^\s+/, (indent) => indent.replaceAll("\u00a0", " ")));
  return { text: withoutTypedNumbers(texts).join("\n"), line: code[0].line ?? parts[0]?.line ?? 1 };
}

/** White space that only sets out the source, between rows or between tags that are lines. */
function isLayout({ name, children }: Tag, at: number, text: string): boolean {
  if (/^(table|tbody|tr|ol|ul)$/.test(name)) return !text.trim();
  return /^[ \t]*\n[ \t]*$/.test(text) && (isLine(children[at - 1]) || isLine(children[at + 1]));
}

function trimmed(lines: Line[]): Line[] {
  const seen = ({ text }: Line): boolean => text.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(seen)), lines.findLastIndex(seen) + 1);
}
