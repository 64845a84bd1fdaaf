import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "../../system/errors.ts";

/** What a shell exits with when it can't find a command. */
const NOT_FOUND = 127;

/** Blocks until the user's editor ends: an asynchronous one would compete with us for the keys. */
export function editText(text: string, fileName: string): string {
  const windows = process.platform === "win32";
  const editor = process.env.VISUAL || process.env.EDITOR || (windows ? "notepad" : "vi");
  const folder = mkdtempSync(join(tmpdir(), "doesit-"));
  const path = join(folder, fileName);
  try {
    writeFileSync(path, text);
    // As in git, the setting is a shell command that may hold arguments.
    const { status } = windows
      ? spawnSync(`${editor} "${path}"`, { stdio: "inherit", shell: true })
      : spawnSync("/bin/sh", ["-c", `${editor} "$1"`, "sh", path], { stdio: "inherit" });
    if (status === NOT_FOUND)
      throw new UserError(`There is no editor "${editor}". Set EDITOR to one that is installed.`);
    if (status !== 0) throw new UserError(`The editor (${editor}) ended with an error, so the edit was dropped.`);
    return readFileSync(path, "utf8")
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
