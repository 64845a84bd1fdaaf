import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import envPaths from "env-paths";

export interface Folders {
  /** Everything worth keeping: journals, stores and installed decks. */
  home: string;
  /** What can be worked out again. */
  cache: string;
}

export function userFolders(): Folders {
  const chosen = process.env.DOESIT_HOME?.replace(/^~(?=$|[/\\])/, homedir());
  if (chosen) return { home: resolve(chosen), cache: resolve(chosen, "cache") };
  const { data, cache } = envPaths("doesit", { suffix: "" });
  return { home: data, cache };
}

/** A path inside the installed package, whether this code runs from dist/ or from src/. */
export function packagePath(...parts: string[]): string {
  let root = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(root, "package.json")) && dirname(root) !== root) root = dirname(root);
  return join(root, ...parts);
}
