import { stripVTControlCharacters } from "node:util";
import * as z from "zod/mini";
import { reasonFor, UserError } from "../../../../system/errors.ts";
import type { Element, Format, Include } from "../element.ts";
import { readMarkdown } from "./markdown/index.ts";

const multiline = z.union([z.string(), z.array(z.string())]);
const outputSchema = z.object({
  text: z.optional(multiline),
  data: z.optional(z.object({ "text/plain": z.optional(multiline) })),
  ename: z.optional(z.string()),
  evalue: z.optional(z.string()),
  traceback: z.optional(z.array(z.string())),
});
const cellSchema = z.object({
  cell_type: z.string(),
  source: multiline,
  outputs: z.optional(z.array(outputSchema)),
});
const notebookSchema = z.object({
  nbformat: z.literal(4),
  cells: z.array(cellSchema),
  metadata: z.optional(
    z.object({
      kernelspec: z.optional(z.object({ language: z.optional(z.string()) })),
      language_info: z.optional(z.object({ name: z.optional(z.string()) })),
    }),
  ),
});

/** A line for the kernel: `%%`, `%env`, `!ls` or `:dep`. Code that goes on from the line above is indented. */
const MAGIC = /^(?:%%|%[a-z]|![*a-z./]|:[a-z_]+(?:\s|$)|\/\/gonb:)/;
/** These make the rest of a cell a file or a script, which is not in the kernel's language. */
const FOREIGN_CELL = /^%%(bash|sh|script|html|javascript|js|latex|markdown|sql|svg|writefile)\b(.*)/;
/** Raw strings and block comments may have lines that only look like magics. */
const MULTILINE_MARK = /\/\/.*|"""|'''|`|\/\*|\*\/|'(?:\\.|[^'\\])'|\\.|"/g;

type LineAt = (...path: (string | number)[]) => number | undefined;

function notebookOf(text: string): z.infer<typeof notebookSchema> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(reasonFor(error))?.[1];
    const place = position ? ` at line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new UserError(`it is not valid JSON${place}, so it can't be read as a notebook`);
  }
  const result = notebookSchema.safeParse(value);
  if (result.success) return result.data;
  const version = z.object({ nbformat: z.number() }).safeParse(value).data?.nbformat;
  if (version === undefined) throw new UserError("it is JSON, but not a Jupyter notebook");
  if (version !== 4) throw new UserError(`it is a notebook of format ${version}, and only format 4 is read`);
  throw new UserError(`it is a notebook that is damaged at ${result.error.issues[0]?.path.join(".")}`);
}

/** Finds the lines of the strings and objects of valid JSON, which `JSON.parse` does not keep. */
function linesOf(json: string): LineAt {
  const lines = new Map<string, number>();
  const path: (string | number)[] = [];
  let line = 1;
  let isKey = false;
  for (const [token] of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],\n]/g)) {
    const last = path.at(-1);
    if (token === "\n") line++;
    else if (token === "}" || token === "]") path.pop();
    else if (token === ",") {
      isKey = typeof last === "string";
      if (typeof last === "number") path[path.length - 1] = last + 1;
    } else if (isKey) {
      path[path.length - 1] = token.slice(1, -1);
      isKey = false;
    } else {
      if (path.length <= 4) lines.set(path.join("/"), line);
      isKey = token === "{";
      if (token.length === 1) path.push(isKey ? "" : 0);
    }
  }
  return (...place) => lines.get(place.join("/"));
}

function joined(text: string | string[] = ""): string {
  return [text].flat().join("").replace(/\r\n?/g, "\n");
}

/** A cell's lines, with undefined in the place of each magic. */
function withoutMagics(lines: string[]): (string | undefined)[] {
  let closing: string | undefined;
  let isContinued = false;
  return lines.map((line) => {
    if (isContinued || (!closing && MAGIC.test(line))) {
      isContinued = line.endsWith("\\");
      return undefined;
    }
    for (const [mark] of line.matchAll(MULTILINE_MARK)) {
      if (closing && mark.startsWith("//") ? mark.includes(closing) : mark === closing) closing = undefined;
      else if (/^(?:"+|'''|`|\/\*)$/.test(mark)) closing ??= mark === "/*" ? "*/" : mark;
    }
    return line;
  });
}

function codeOf(source: string, language?: string): Element[] {
  const [, magic, argument = ""] = FOREIGN_CELL.exec(source) ?? [];
  const label = magic === "writefile" ? (/\.(\w+)\s*$/.exec(argument)?.[1] ?? "text") : (magic ?? language);
  const all = source.split("\n");
  const lines = magic ? all.with(0, "") : withoutMagics(all);
  const first = lines.findIndex((line) => line?.trim());
  if (first < 0) return [];
  const code = lines.slice(first).filter((line) => line !== undefined);
  return [
    {
      type: "code",
      text: `${code.join("\n").trimEnd()}\n`,
      labels: label ? [label.toLowerCase()] : [],
      line: first + 1,
    },
  ];
}

function printed({ text, data, ename, evalue, traceback = [] }: z.infer<typeof outputSchema>): string {
  const error = traceback.length > 0 ? traceback.join("\n") : [ename, evalue].filter(Boolean).join(": ");
  return stripVTControlCharacters(joined(text ?? data?.["text/plain"] ?? error)).trimEnd();
}

function markdownOf(source: string, include: Include, line: number): Element[] {
  try {
    return readMarkdown(source, include);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${error.message} of the cell at line ${line}`) : error;
  }
}

export const readNotebook: Format = (text, include) => {
  const { cells, metadata } = notebookOf(text);
  const language = metadata?.kernelspec?.language ?? metadata?.language_info?.name;
  const lineAt = linesOf(text);
  return cells.flatMap(({ cell_type: type, source, outputs = [] }, cell) => {
    const start = lineAt("cells", cell, "source") ?? 1;
    // Jupyter saves a string for each line, but one string may hold several.
    const lines = [source].flat().flatMap((piece, at) => {
      const line = lineAt("cells", cell, "source", at) ?? start;
      return (piece.match(/[^\n]*\n|[^\n]+/g) ?? []).map(() => line);
    });
    const inCell =
      type === "code"
        ? codeOf(joined(source), language)
        : type === "markdown"
          ? markdownOf(joined(source), include, start)
          : [];
    const results = outputs.flatMap((output, at): Element[] => {
      const shown = printed(output);
      return shown ? [{ type: "output", text: `${shown}\n`, line: lineAt("cells", cell, "outputs", at) ?? start }] : [];
    });
    return [...inCell.map((element) => ({ ...element, line: lines[element.line - 1] ?? start })), ...results];
  });
};
