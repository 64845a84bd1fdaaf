/** What a program's go.mod says. */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { splitTxtar } from "../../text/txtar.ts";

export interface GoMod {
  module?: string;
  /** The language version of the go line. */
  go?: string;
  /** Each as `key=value`. */
  godebug: string[];
  /** The first line that is malformed, or that only the go command could follow. */
  oddLine?: string;
}

/** What the go command assumes of a go.mod with no go line. */
export const VERSION_BY_SILENCE = "1.16";

/** Each directive on a line of its own, with comments removed and blocks opened up. */
function directivesOf(text: string): string[] {
  const directives: string[] = [];
  let block = "";
  for (const line of text.split("\n").map((each) => each.replace(/\/\/.*/, "").trim())) {
    const opened = block ? undefined : /^(\w+)\s*\($/.exec(line)?.[1];
    if (opened) block = opened;
    else if (block && line === ")") block = "";
    else if (line) directives.push(`${block} ${line}`.trim().replace(/\s+/g, " "));
  }
  return block ? [...directives, `${block} (`] : directives;
}

export function readGoMod(code: string): GoMod | undefined {
  const file = splitTxtar(code, "main.go").find(({ name }) => name === "go.mod");
  if (!file) return undefined;
  const mod: GoMod = { godebug: [] };
  for (const line of directivesOf(file.text)) {
    const module = /^module "?([\w.~/-]+)"?$/.exec(line)?.[1];
    const go = /^go (1\.(?:0|[1-9]\d*))(?:\.\d+|(?:rc|beta)\d+)?$/.exec(line)?.[1];
    const setting = /^godebug (\w+=[\w.-]+)$/.exec(line)?.[1];
    if (module && !mod.module) mod.module = module;
    else if (go && !mod.go) mod.go = go;
    else if (setting) mod.godebug.push(setting);
    else if (!/^toolchain (default|go1\S*)$/.test(line)) mod.oddLine ??= line;
  }
  return mod;
}

/** The path of the module whose go.mod lies in a folder. */
export function modulePathOf(folder: string): string | undefined {
  return directivesIn(join(folder, "go.mod"), "module")[0];
}

/** What follows each directive of one kind in a go.mod or go.work file, which need not exist. */
export function directivesIn(file: string, keyword: string): string[] {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  return directivesOf(readFileSync(file, "utf8"))
    .filter((line) => line.startsWith(`${keyword} `))
    .map((line) => line.slice(keyword.length + 1).replaceAll('"', ""));
}
