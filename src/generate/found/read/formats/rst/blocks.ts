import type { Element } from "../../element.ts";
import { labelsFrom } from "../labels.ts";
import { dedented, joined, type Line, until } from "../source-lines.ts";
import { tableElements } from "../table-rows.ts";
import { codeElements, directiveElements } from "./directives.ts";
import type { Reader } from "./reader.ts";
import { tableAt } from "./tables.ts";

/** What was read, and the index of the line after it. */
type Block = [elements: Element[], end: number];

const ADORNMENT = /^([!-/:-@[-`{-~])\1+$/;
const ITEM = /^([-*+•‣⁃]|\(?(?:\d{1,9}|#|[A-Za-z]|[ivx]{2,6}|[IVX]{2,6})[.)])(?:\s+|$)/;
const FIELD = /^:([^:`\s][^:`]{0,80}):(?:\s+|$)/;

export function readBlocks(lines: Line[], reader: Reader): Element[] {
  const elements: Element[] = [];
  let number = 0;
  for (let at = until(lines, 0, Boolean); at < lines.length; ) {
    const marker = itemMarker(lines, at);
    number = marker?.includes("#") ? number + 1 : Number(/\d+/.exec(marker ?? "")?.[0] ?? 0);
    const [found, end] =
      title(lines, at, reader) ??
      (marker ? item(lines, at, marker.replace("#", String(number)), reader) : block(lines, at, reader));
    for (const element of found) elements.push(element);
    at = until(lines, end, Boolean);
  }
  return elements;
}

function block(lines: Line[], at: number, reader: Reader): Block {
  const { text = "", line = 1 } = lines[at] ?? {};
  if (/^[ \t]/.test(text)) {
    const end = indentEnd(lines, at);
    return [reader.blocks(dedented(lines.slice(at, end))), end];
  }
  if (/^(\.\.|__)(\s|$)/.test(text)) return explicit(lines, at, reader);
  const table = tableAt(lines, at);
  if (table)
    return [
      tableElements(
        table.rows.map((row) => row.map(reader.blocks)),
        table.hasHead,
      ),
      table.end,
    ];
  if (text.length >= 4 && ADORNMENT.test(text)) return [[], at + 1];
  if (text.startsWith(">>> ")) {
    const end = until(lines, at, (each) => !each);
    return [codeElements(lines.slice(at, end), ["pycon"]), end];
  }
  const lead = FIELD.exec(text) ?? /^\|(?:\s+|$)/.exec(text);
  if (!lead) return paragraph(lines, at, reader);
  const end = indentEnd(lines, at + 1);
  const first = { text: (lead[1] ? `${lead[1]}: ` : "") + text.slice(lead[0].length), line };
  // A field with no value, such as `:orphan:`, is a setting.
  const body = [first, ...dedented(lines.slice(at + 1, end))];
  return [lead[0] === text && !body.slice(1).some((each) => each.text) ? [] : reader.blocks(body), end];
}

function title(lines: Line[], at: number, reader: Reader): Block | undefined {
  const over = ADORNMENT.test(lines[at]?.text ?? "") && lines[at]?.text === lines[at + 2]?.text;
  const [words, under] = lines.slice(over ? at + 1 : at, at + 3);
  if (!words?.text || !under || !ADORNMENT.test(under.text) || (!over && /^\s/.test(words.text))) return undefined;
  if (under.text.length < Math.min(4, words.text.trim().length) || under.text === "::") return undefined;
  const adornment = under.text.slice(0, over ? 2 : 1);
  if (!reader.adornments.includes(adornment)) reader.adornments.push(adornment);
  const level = Math.min(6, reader.adornments.indexOf(adornment) + 1);
  return [[{ type: "heading", level, text: reader.plain(words.text), line: words.line }], at + (over ? 3 : 2)];
}

/** "A. Turing wrote" starts a paragraph, not a list, if the next line goes on unindented. */
function itemMarker(lines: Line[], at: number): string | undefined {
  const marker = ITEM.exec(lines[at]?.text ?? "")?.[1];
  if (marker?.length === 1) return "-";
  const next = lines[at + 1]?.text ?? "";
  return !/^\S/.test(next) || ITEM.test(next) ? marker : undefined;
}

function item(lines: Line[], at: number, marker: string, reader: Reader): Block {
  const { text = "", line = 1 } = lines[at] ?? {};
  const width = ITEM.exec(text)?.[0].length ?? 0;
  const end = indentEnd(lines, at + 1);
  const box = /^\[([ xX])\] /.exec(text.slice(width));
  const opening = { text: text.slice(width + (box ? 4 : 0)), line };
  const [first, ...rest] = reader.blocks([opening, ...dedented(lines.slice(at + 1, end), width)]);
  if (first?.type === "prose") first.item ??= box ? { marker, checked: box[1] !== " " } : { marker };
  return [first ? [first, ...rest] : [], end];
}

/** A directive or a footnote. Anything else after `..` is a comment, a link's target or a substitution. */
function explicit(lines: Line[], at: number, reader: Reader): Block {
  const { text = "", line = 1 } = lines[at] ?? {};
  if (text === ".." && !lines[at + 1]?.text) return [[], at + 1];
  const end = indentEnd(lines, at + 1);
  const rest = dedented(lines.slice(at + 1, end));
  const [, name, argument = ""] = /^\.\.\s+([A-Za-z][\w:.+-]*?) ?::(?:\s+(.*))?$/.exec(text) ?? [];
  if (name) return [directiveElements(name, [{ text: argument, line }, ...rest], reader), end];
  const note = /^\.\.\s+\[[^\]\s]+\]\s*(.*)/.exec(text)?.[1];
  return [note === undefined ? [] : reader.blocks([{ text: note, line }, ...rest]), end];
}

function paragraph(lines: Line[], at: number, reader: Reader): Block {
  const end = until(lines, at + 1, (text) => !/^[^ \t]/.test(text));
  const source = joined(lines.slice(at, end), " ");
  const text = reader.plain(source.replace(/(^|\s)::$/, "").replace(/::$/, ":"));
  const prose: Element[] = text ? [{ type: "prose", text, line: lines[at]?.line ?? 1 }] : [];
  if (!source.endsWith("::")) return [prose, end];
  const start = until(lines, end, Boolean);
  const quote = /^[>$%#]/.exec(lines[start]?.text ?? "")?.[0];
  const codeEnd = quote ? until(lines, start, (each) => !each.startsWith(quote)) : indentEnd(lines, start);
  return [[...prose, ...codeElements(dedented(lines.slice(start, codeEnd)), labelsFrom(reader.language))], codeEnd];
}

function indentEnd(lines: Line[], start: number): number {
  return until(lines, start, (text) => /^[^ \t]/.test(text));
}
