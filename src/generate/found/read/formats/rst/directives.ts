import type { Element } from "../../element.ts";
import { readHtmlFragment } from "../html/index.ts";
import { endsLikeCode } from "../html/line-numbers.ts";
import { missing } from "../inclusion.ts";
import { inlineCode } from "../inline-code.ts";
import { labelsFrom } from "../labels.ts";
import { dedented, joined, type Line, trimmed, until } from "../source-lines.ts";
import { tableElements } from "../table-rows.ts";
import { literalExcerpt, type Options, textExcerpt } from "./excerpt.ts";
import type { Reader } from "./reader.ts";

interface Directive {
  name: string;
  /** What follows the `::`, up to the options or a blank line. */
  head: Line[];
  argument: string;
  options: Options;
  body: Line[];
  line: number;
}

const OPTION = /^:([\w-]+):(?:\s+(.*))?$/;
const CODE =
  /^(code|code-block|sourcecode|code-cell|code-tab|testcode|testsetup|testcleanup|doctest|ipython|parsed-literal)$/;
const ADMONITION =
  /^(note|warning|tip|hint|important|caution|attention|danger|error|seealso|todo|epigraph|highlights|pull-quote)$/;
/** Their content is settings, pictures or names of other pages. */
const NOTHING_TO_READ =
  /^(toctree|index|image|meta|contents|sectnum|role|default-role|default-domain|(\w+:)?currentmodule|tabularcolumns|autosummary|graphviz|digraph|mermaid|uml|title|header|footer|\w+author)$/;
/** Their argument is a class, a condition or a path. */
const WRAPPER = /^(container|only|ifconfig|class|rst-class|cssclass|figure|tabs|tab-set|grid|hlist|compound)$/;

/** Reads a directive from its `lines`, the first of which is what follows the `::`. */
export function directiveElements(name: string, lines: Line[], reader: Reader): Element[] {
  const directive = parse(name.toLowerCase(), lines);
  const caption = directive.options.get("caption");
  const elements = contentOf(directive, reader);
  return caption && elements.length > 0 ? [...title(caption, directive.line, reader), ...elements] : elements;
}

export function codeElements(lines: Line[], labels: string[]): Element[] {
  const code = trimmed(lines);
  return code[0] ? [{ type: "code", text: joined(code), line: code[0].line, labels }] : [];
}

function parse(name: string, lines: Line[]): Directive {
  // Code is often written straight under its directive, without the blank line that is due.
  const headEnd = CODE.test(name) ? 1 : until(lines, 1, (text) => !text || OPTION.test(text));
  const head = lines.slice(0, headEnd);
  const options = new Map<string, string>();
  let at = headEnd;
  for (let option = OPTION.exec(lines[at]?.text ?? ""); option; option = OPTION.exec(lines[at]?.text ?? "")) {
    const end = until(lines, at + 1, (text) => !/^\s/.test(text));
    options.set(
      option[1] ?? "",
      [option[2] ?? "", ...lines.slice(at + 1, end).map(({ text }) => text.trim())].join(" ").trim(),
    );
    at = end;
  }
  return {
    name,
    head,
    argument: joined(head, " ").trim(),
    options,
    body: dedented(lines.slice(at)),
    line: lines[0]?.line ?? 1,
  };
}

function contentOf(directive: Directive, reader: Reader): Element[] {
  const { name, head, argument, body, line } = directive;
  if (name === "highlight") reader.language = argument;
  if (name === "highlight" || NOTHING_TO_READ.test(name)) return [];
  if (CODE.test(name)) return code(directive, reader);
  if (name === "testoutput")
    return codeElements(body, []).map(({ line }) => ({ type: "output", text: joined(trimmed(body)), line }));
  if (name === "include" || name === "literalinclude") return included(directive, reader);
  if (name === "raw") return raw(directive, reader);
  if (name === "math") return prose(inlineCode(joined([...head, ...body])), line);
  if (ADMONITION.test(name)) return reader.blocks([...head, ...body]);
  if (WRAPPER.test(name) && !isFold(directive)) return reader.blocks(body);
  if (isFold(directive)) {
    const text = reader.plain(directive.options.get("header") ?? (name === "container" ? "" : argument));
    const end = trimmed(body).at(-1)?.line ?? line;
    return [{ type: "fold", text, line }, ...reader.blocks(body), { type: "fold-end", text: "", line: end }];
  }
  if (/^(tab|tab-item|group-tab|tabbed|rubric)$/.test(name))
    return [...title(argument, line, reader), ...reader.blocks(body)];
  if (!argument && holdsProgram(directive)) return codeElements(body, labelsFrom(reader.language));
  const isSignature = /:|^(function|method|attribute|data|exception|option|envvar|auto\w+)$/.test(name);
  const lead = prose(isSignature ? inlineCode(argument) : reader.plain(argument), line);
  if (name === "list-table") return [...lead, ...listTable(directive, reader)];
  if (name === "csv-table") return [...lead, ...csvTable(directive, reader)];
  return [...lead, ...reader.blocks(body)];
}

/** Projects add directives of their own that show or run a program. */
function holdsProgram({ name, body }: Directive): boolean {
  const lines = body.map(({ text }) => text);
  if (name.endsWith("table") || lines.some((text) => /^\s*\.\. |::$|``/.test(text))) return false;
  return /\b(run|exec|execute|plot|code|snippet)\b/.test(name) || endsLikeCode(lines);
}

function isFold({ name, argument, options }: Directive): boolean {
  return (
    /^(dropdown|collapse|toggle|toggle-header|details|reveal)$/.test(name) ||
    /\b(dropdown|toggle)\b/.test(name === "container" ? argument : (options.get("class") ?? ""))
  );
}

function code({ name, argument, options, body, line }: Directive, reader: Reader): Element[] {
  const [language = "", ...tab] = /^(test|doctest|parsed)/.test(name) ? [] : argument.split(/\s+/);
  const labels = labelsFrom(language || reader.language, options.get("class")?.split(/\s+/));
  const lines = name === "parsed-literal" ? body.map((each) => withoutMarks(each, reader)) : body;
  return [
    ...(name === "code-tab" ? title(tab.join(" ") || language, line, reader) : []),
    ...codeElements(lines, labels),
  ];
}

function withoutMarks({ text, line }: Line, reader: Reader): Line {
  return { text: text.replace(/\S.*/, (words) => reader.plain(words).replaceAll("`", "")), line };
}

function included({ name, argument: path, options, line }: Directive, reader: Reader): Element[] {
  // Docutils' own files, which only name characters.
  if (/^<.*>$/.test(path)) return [];
  const isCode = name === "literalinclude" || options.has("literal") || options.has("code");
  const found = reader.include(path, isCode ? [] : reader.within);
  const lines =
    "text" in found ? (name === "include" ? textExcerpt : literalExcerpt)(found.text, options, line) : found;
  if ("problem" in lines) return [missing(path, lines.problem, line)];
  if (isCode) return codeElements(lines, labelsFrom(options.get("language") || options.get("code") || reader.language));
  reader.within.push(path);
  const elements = reader.blocks(lines);
  reader.within.pop();
  return elements;
}

/** Other formats than HTML are for other outputs, and hold their typesetting. */
function raw({ head, options, body, line }: Directive, reader: Reader): Element[] {
  if (head[0]?.text.trim().toLowerCase() !== "html") return [];
  const path = options.get("file");
  const found = path ? reader.include(path, []) : { text: joined([...head.slice(1), ...body]) };
  if ("problem" in found) return [missing(path ?? "", found.problem, line)];
  const lines = path ? [] : [...head.slice(1), ...body];
  return readHtmlFragment(found.text, 0).map((element) => ({ ...element, line: lines[element.line]?.line ?? line }));
}

function listTable({ options, body }: Directive, reader: Reader): Element[] {
  const rows = items(body).map((row) => items(row).map((cell) => reader.blocks(cell)));
  return tableElements(rows, Number(options.get("header-rows")) > 0);
}

function items(lines: Line[]): Line[][] {
  const found: Line[][] = [];
  for (const { text, line } of trimmed(lines)) {
    const opens = /^[-*+](\s|$)/.test(text);
    if (opens || found.length === 0) found.push([]);
    found.at(-1)?.push({ text: opens ? ` ${text.slice(1)}`.trimEnd() : text, line });
  }
  return found.map((item) => dedented(item));
}

function csvTable({ options, body, line }: Directive, reader: Reader): Element[] {
  const rows = [{ text: options.get("header") ?? "", line }, ...body].map((row) =>
    [...row.text.matchAll(/"((?:[^"]|"")*)"|([^,\s][^,]*)/g)].map(([, quoted, bare = ""]) =>
      prose(reader.plain(quoted?.replaceAll('""', '"') ?? bare), row.line),
    ),
  );
  return tableElements(rows, false);
}

function title(source: string, line: number, reader: Reader): Element[] {
  const text = reader.plain(source);
  return text ? [{ type: "heading", level: 7, text, line }] : [];
}

function prose(text: string, line: number): Element[] {
  return text ? [{ type: "prose", text, line }] : [];
}
