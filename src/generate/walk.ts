import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { DECK_SUFFIX } from "../deck/format.ts";
import { reasonFor, UserError } from "../system/errors.ts";

/** Where a document is. */
export interface Place {
  /** The path as the user would type it, for messages. */
  path: string;
  /** The path below the folder that was named, or the file's name: what a card's source gives. */
  file: string;
}

/** A file or folder that was skipped. */
export interface Unread {
  path: string;
  reason: string;
}

export const STDIN: Place = { path: "stdin", file: "stdin" };

function isPassedOver(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name.endsWith(DECK_SUFFIX);
}

function requireExisting(path: string): void {
  try {
    statSync(path);
  } catch (error) {
    throw new UserError(`${path}: can't read this: ${reasonFor(error)}. Check the path.`);
  }
}

/** The files that the paths name or hold, each once, in an order that is the same on every machine. */
export function walk(paths: string[]): { places: Place[]; skipped: Unread[] } {
  const places: Place[] = [];
  const skipped: Unread[] = [];
  const seen = new Set<string>();
  const visit = (path: string, file: string | undefined, ancestors: string[]): void => {
    try {
      const stats = statSync(path);
      // A pipe, as from `<(command)`, is read only when it is named, and has no real path.
      const real = stats.isFIFO() ? path : realpathSync(path);
      if (ancestors.includes(real)) skipped.push({ path, reason: "its symbolic links form a loop" });
      if (seen.has(real)) return;
      seen.add(real);
      if (stats.isDirectory()) {
        for (const name of readdirSync(path).sort()) {
          if (!isPassedOver(name)) visit(join(path, name), posix.join(file ?? "", name), [...ancestors, real]);
        }
      } else if (stats.isFile() || (stats.isFIFO() && !file)) places.push({ path, file: file ?? basename(path) });
      else skipped.push({ path, reason: "it is not an ordinary file" });
    } catch (error) {
      skipped.push({ path, reason: reasonFor(error) });
    }
  };
  for (const path of new Set(paths)) {
    if (path === "-") places.push(STDIN);
    else {
      requireExisting(path);
      visit(path, undefined, []);
    }
  }
  return { places, skipped };
}
