/** How a deck or a folder of drafts records its project, and when such a record, which anyone may have written, is followed. */
import { existsSync, realpathSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { ProjectPlace } from "../languages/project.ts";
import { foldersAround, isWithin } from "../languages/project-files.ts";
import { languagesOf } from "../languages/project-place.ts";
import { digest } from "../system/digest.ts";
import { UserError } from "../system/errors.ts";
import { makeUnsharedFolder, writeWhole } from "../system/files.ts";

const NAMED = "named-projects";

/** The real path of something that may not exist yet. */
function realPathOf(path: string): string {
  const full = resolve(path);
  if (existsSync(full)) return realpathSync(full);
  return dirname(full) === full ? full : join(realPathOf(dirname(full)), basename(full));
}

function noteOf(home: string, file: string, root: string): string {
  return join(home, NAMED, `${digest(JSON.stringify([realPathOf(dirname(file)), basename(file), root]))}.json`);
}

/** The project's path as `file` records it. */
export function pathToProject(file: string, { root }: ProjectPlace): string {
  return relative(realPathOf(dirname(file)), root).replaceAll(sep, "/") || ".";
}

/** Notes that this user named this project for this file, so that its record is followed wherever it leads. */
export function rememberProject(home: string, file: string, project: ProjectPlace | undefined): void {
  if (!project || project.boundary) return;
  makeUnsharedFolder(join(home, NAMED));
  const note = { version: 1, file: resolve(file), project: project.root };
  writeWhole(noteOf(home, file, project.root), `${JSON.stringify(note)}\n`);
}

/** Folders that hold a bit of everything, so that lying in one ties a file to nothing else there. */
function isCatchAll(folder: string): boolean {
  return [homedir(), tmpdir()].some((each) => isWithin(folder, realPathOf(each)));
}

/** The widest folder that a file and a project came in together. */
function boundaryOf(folder: string, root: string): string | undefined {
  const repository = foldersAround(folder).find((each) => existsSync(join(each, ".git")));
  return [repository, root, folder].find(
    (each) => each && !isCatchAll(each) && isWithin(each, folder) && isWithin(each, root),
  );
}

/** The project that `file` records at `path`. Throws a UserError if it is not there, or may not be read on that word. */
export function recordedProject(home: string, file: string, path: string): ProjectPlace {
  const folder = realPathOf(dirname(file));
  const root = realPathOf(resolve(folder, path));
  const isNamed = existsSync(noteOf(home, file, root));
  const isInstalled = isWithin(join(realPathOf(home), "decks"), folder);
  const boundary = isNamed || isInstalled || isAbsolute(path) ? undefined : boundaryOf(folder, root);
  if (!isNamed && !boundary) {
    throw new UserError(
      `${file}: its project, ${path}, is not in the same git repository, so it was not read. If you trust it, name it with --project.`,
    );
  }
  if (languagesOf(root).length > 0) return { root, boundary };
  throw new UserError(`${file}: its project is no longer at ${path}. Say where it is with --project.`);
}
