import { randomBytes } from "node:crypto";
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DAY } from "../system/days.ts";
import { namesIn } from "../system/files.ts";

/** A new name survives a power cut only once its folder is synced too. Windows can't do that, and need not. */
export function syncToDisk(path: string): void {
  try {
    const handle = openSync(path, "r");
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
  } catch {}
}

/** The name appears only once the whole content is on the disk, so no crash or copy can catch a part under it. */
export function publish(folder: string, name: string, content: Buffer[]): void {
  // Not named by the process id, which another machine on the same share may have too.
  const draft = join(folder, `.${randomBytes(6).toString("hex")}.tmp`);
  mkdirSync(folder, { recursive: true });
  const file = openSync(draft, "wx");
  try {
    try {
      for (const part of content) writeFileSync(file, part);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, join(folder, name));
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
  syncToDisk(folder);
  syncToDisk(dirname(folder));
}

/** Clears away what a crash left of `publish`. A draft holds nothing that was acknowledged and is not elsewhere. */
export function removeOldDrafts(folder: string): void {
  try {
    for (const name of namesIn(folder).filter((file) => /^\.[\da-f]{12}\.tmp$/.test(file))) {
      if (Date.now() - statSync(join(folder, name)).mtimeMs > DAY) rmSync(join(folder, name));
    }
  } catch {}
}
