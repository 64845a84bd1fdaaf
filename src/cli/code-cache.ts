/** V8's compiled code for a bundle, kept beside it or, where that is read-only, in the user's cache. */
import { accessSync, constants, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Script } from "node:vm";

/** A cache holds only the functions that have run, so the first few runs each add theirs. */
const RUNS = 3;

export interface CodeCache {
  cachedData?: Buffer;
  /** Arranges for what this run compiles to be kept, if that is still wanted. */
  keep(script: Script): Promise<void>;
}

interface Stored {
  runs: number;
  cachedData?: Buffer;
}

/** A cache starts with its bundle's stamp, since V8 itself compares only the source's length, and then its runs. */
function read(path: string, stamp: string): Stored {
  try {
    const bytes = readFileSync(path);
    const head = bytes.toString("latin1", 0, stamp.length + 8);
    if (head.startsWith(stamp))
      return { runs: Number(head.slice(stamp.length)), cachedData: bytes.subarray(head.length) };
  } catch {}
  return { runs: 0 };
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** `stamp` has a length that is a multiple of 8, which keeps the code aligned. */
export async function openCodeCache(folder: string, name: string, stamp: string): Promise<CodeCache> {
  let path = join(folder, name);
  let stored = read(path, stamp);
  let userCache: string | undefined;
  if (!isWritable(folder)) {
    userCache = (await import("../system/folders.ts")).userFolders().cache;
    path = join(userCache, "code", name);
    const own = read(path, stamp);
    if (own.runs > 0) stored = own;
  }
  const keep = async (script: Script): Promise<void> => {
    const runs = script.cachedDataRejected ? 1 : stored.runs + 1;
    if (runs > RUNS) return;
    const { makeUnsharedFolder, writeWhole } = await import("../system/files.ts");
    process.once("exit", () => {
      try {
        makeUnsharedFolder(userCache ?? dirname(path));
        writeWhole(path, Buffer.concat([Buffer.from(stamp + String(runs).padEnd(8)), script.createCachedData()]));
      } catch {
        // Without a cache, the command only starts more slowly.
      }
    });
  };
  return { cachedData: stored.cachedData, keep };
}
