import { closeSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { errorCode, reasonFor, UserError } from "./errors.ts";

function replaceFile(path: string, content: string | Uint8Array, durable: boolean): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(draft, "w");
  try {
    try {
      writeFileSync(file, content);
      if (durable) fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Replaces a file in one step: after a crash or a full disk, the old content is still whole. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  try {
    replaceFile(path, content, true);
  } catch (error) {
    throw new UserError(`${path}: can't write this file: ${reasonFor(error)}. Mend that or choose another place.`);
  }
}

/** Makes a folder that git leaves out, so that sharing its parent brings no conflicts. */
export function makeUnsharedFolder(folder: string): void {
  if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, ".gitignore"), "*\n");
}

/** Stores something that can be worked out again, so a failure is no error. */
export function writeCacheFile(cache: string, name: string, content: string | Uint8Array): void {
  try {
    makeUnsharedFolder(cache);
    replaceFile(join(cache, name), content, false);
  } catch {}
}

/** The names in a folder, sorted; none if it does not exist yet. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (errorCode(error) === "ENOENT") return [];
    throw new UserError(`${folder}: can't read this folder: ${reasonFor(error)}. Mend that and try again.`);
  }
}
