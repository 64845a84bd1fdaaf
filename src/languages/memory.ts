import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "../system/digest.ts";
import { writeCacheFile } from "../system/files.ts";

/** Raise this whenever the same program and toolchain could be given another verdict or format. */
const REVISION = 5;
const folderOf = (revision: number): string => (revision < 4 ? "judged" : `judged-${revision}`);

/** What an older release cached may be wrong, and is never read. */
function dropOlder(cache: string): void {
  try {
    for (let old = 3; old < REVISION; old++) rmSync(join(cache, folderOf(old)), { recursive: true, force: true });
  } catch {
    // It only takes up room.
  }
}

let build: string | undefined;

/** A digest of the bundle that is running, for results that any change to the code could alter. */
export function thisBuild(): string {
  build ??= digest(readFileSync(fileURLToPath(import.meta.url)));
  return build;
}

/** Remembers the results of slow work by its inputs: for this run, and between runs if given a cache folder. */
export class Memory {
  private readonly pending = new Map<string, Promise<unknown>>();

  constructor(private readonly cache?: string) {
    if (cache) dropOlder(cache);
  }

  /** `work` must give a value that survives JSON. One that `keep` refuses is not stored. */
  recall<T>(inputs: unknown[], work: () => Promise<T>, keep: (value: T) => boolean = () => true): Promise<T> {
    const key = digest(JSON.stringify([REVISION, ...inputs]));
    const result = this.pending.get(key) ?? this.fetch(join(folderOf(REVISION), `${key}.json`), work, keep);
    this.pending.set(key, result);
    return result as Promise<T>;
  }

  private async fetch<T>(name: string, work: () => Promise<T>, keep: (value: T) => boolean): Promise<T> {
    if (!this.cache) return work();
    try {
      return JSON.parse(readFileSync(join(this.cache, name), "utf8")).value;
    } catch {
      const value = await work();
      if (keep(value)) writeCacheFile(this.cache, name, JSON.stringify({ value }));
      return value;
    }
  }
}
