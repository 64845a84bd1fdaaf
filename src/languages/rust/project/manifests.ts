/** Reads Cargo's own files, as far as is needed before cargo can be let near them. */
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parse } from "smol-toml";
import { reasonFor, UserError } from "../../../system/errors.ts";

export type Table = Record<string, unknown>;

export const MANIFEST = "Cargo.toml";
const DEPENDENCY_TABLE = /^((dev|build)[-_])?dependencies$/;

export function tableOf(value: unknown): Table {
  return typeof value === "object" && value !== null ? (value as Table) : {};
}

export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === "string");
}

/** Empty if there is no such file. The error quotes none of it, since a configuration may hold a token. */
export function readToml(file: string): Table {
  try {
    return existsSync(file) ? parse(readFileSync(file, "utf8").replace(/^\ufeff/, "")) : {};
  } catch (error) {
    const line = tableOf(error).line ? `:${tableOf(error).line}` : "";
    throw new UserError(`${relative(".", file)}${line}: ${reasonFor(error).split("\n")[0]}. Mend it.`);
  }
}

/** One that does not parse counts as empty: it may be a test's fixture, and cargo names it if it matters. */
export function manifestIn(folder: string): Table {
  try {
    return readToml(join(folder, MANIFEST));
  } catch {
    return {};
  }
}

/** Every dependency of every kind, by the name that code calls it. */
export function dependenciesOf(manifest: Table): [name: string, details: Table][] {
  const holders = [manifest, manifest.workspace, ...Object.values(tableOf(manifest.target))].map(tableOf);
  const tables = holders.flatMap((holder) => Object.entries(holder).filter(([key]) => DEPENDENCY_TABLE.test(key)));
  return [...tables.map(([, table]) => table), ...Object.values(tableOf(manifest.patch)), manifest.replace]
    .flatMap((table) => Object.entries(tableOf(table)))
    .map(([name, details]) => [crateNameOf(name), tableOf(details)]);
}

export function crateNameOf(name: string): string {
  return name.replaceAll("-", "_");
}
