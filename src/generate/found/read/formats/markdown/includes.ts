import { posix } from "node:path";
import type { Include } from "../../element.ts";
import { unquoted } from "./syntax.ts";

const DEPTH_LIMIT = 10;
/** A few files that include each other many times over would otherwise fill the memory. */
const COUNT_LIMIT = 2000;
const MEGABYTES_LIMIT = 20;
const INCLUDE =
  /(\\?)\{\{ ?#(include|rustdoc_include|playground) ([^{}\n]+)\}\}|^[ \t]*-+8<-+ +(["'].+["'])[ \t]*$|\{%-? include(?:_relative)? +([^\s{}%]+)[^{}%\n]*%\}/gm;
const SNIPPET_LIST = /^[ \t]*-+8<-+\n((?:[^\n]*\n){1,50}?)[ \t]*-+8<-+$/gm;

/** A file that a page calls for. `select` picks a part of its lines, or gives a clause on why it can't. */
export interface Request {
  path: string;
  /** The path starts at the root of the site, and not at the file that names it. */
  isRooted?: boolean;
  select?(lines: string[]): string[] | string;
}

export type Included = { text: string; file: string } | { detail: string };

/** The lines between `ANCHOR: name` and `ANCHOR_END: name`, or the like in MkDocs and VitePress. */
export function anchored(lines: string[], name: string): string[] | string {
  const isMark = (line: string, pattern: RegExp): boolean => pattern.exec(line)?.[1] === name;
  const start = lines.findIndex((line) => isMark(line, /(?:ANCHOR:|8<-+ \[start:|#region )\s*([\w-]+)/));
  if (start < 0) return `has no part named ${name}`;
  const rest = lines.slice(start + 1);
  const end = rest.findIndex((line) => isMark(line, /(?:ANCHOR_END:|8<-+ \[end:|#endregion )\s*([\w-]+)/));
  return end < 0 ? rest : rest.slice(0, end);
}

/** Lines counted from 1, with both ends. An empty end is the file's own. */
export function ranged(lines: string[], from: string, to: string): string[] | string {
  const part = lines.slice(Math.max(0, Number(from) - 1), to ? Number(to) : undefined);
  return part.length > 0 ? part : `has no lines from ${from || 1} to ${to || "its end"}`;
}

/** `file`, `file:anchor`, `file:2:9` or `file:2`, which is one line to mdBook and the rest of the file to MkDocs. */
export function requestOf(target: string, kind: string): Request {
  const [, path = target, from, to] = /^((?:\w+:\/\/)?[^:]*)(?::([^:]*)(?::(.*))?)?$/.exec(target) ?? [];
  const isRooted = kind === "snippet";
  if (from === undefined || kind === "rustdoc_include") return { path, isRooted };
  const select = (lines: string[]): string[] | string =>
    /^\d*$/.test(from + (to ?? "")) ? ranged(lines, from, to ?? (isRooted ? "" : from)) : anchored(lines, from);
  return { path, isRooted, select };
}

/** Fetches what one document includes, within limits. `files` are the included files that lead to the request. */
export class Includer {
  private count = 0;
  private size = 0;

  constructor(private readonly include: Include) {}

  fetch({ path, isRooted, select }: Request, files: string[]): Included {
    const parent = isRooted || /^(?:\/|\w+:)/.test(path) ? undefined : files.at(-1);
    const file = parent ? posix.join(posix.dirname(parent), path) : path;
    const refused = (problem: string): Included => ({
      detail: `includes ${file}, which ${problem.replace(/^(?:it|which) /, "")}`,
    });
    if (files.length >= DEPTH_LIMIT) {
      return refused(files.includes(file) ? "includes itself" : `is more than ${DEPTH_LIMIT} includes deep`);
    }
    if (!select && files.includes(file)) return refused("includes itself");
    if (++this.count > COUNT_LIMIT || this.size > MEGABYTES_LIMIT * 1e6) {
      return refused(`is past the limit of ${COUNT_LIMIT} includes or ${MEGABYTES_LIMIT} MB for one page`);
    }
    const found = this.include(file);
    if ("problem" in found) return refused(found.problem);
    this.size += found.text.length;
    const lines = found.text.replace(/\r?\n$/, "").split(/\r\n?|\n/);
    const part = select?.(lines) ?? lines;
    return typeof part === "string" ? refused(part) : { text: part.join("\n"), file };
  }

  /** Puts files in the place of the includes in a text. The reasons for any that can't be had go to `details`. */
  expand(text: string, files: string[], details: string[]): string {
    const listed = text.replace(SNIPPET_LIST, (_, paths: string) =>
      paths.trim().replace(/^[ \t]*(\S.*)$/gm, '--8<-- "$1"'),
    );
    return listed.replace(
      INCLUDE,
      (whole, escaped, kind = "snippet", target?: string, snippet?: string, liquid?: string) => {
        if (escaped) return whole.slice(1);
        const written = target?.trim().split(/\s/)[0] ?? unquoted(snippet ?? liquid ?? "");
        const found = this.fetch(requestOf(written, liquid ? "include" : kind), files);
        if ("text" in found) return this.expand(found.text, [...files, found.file], details);
        details.push(found.detail);
        return "";
      },
    );
  }
}
