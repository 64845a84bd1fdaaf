/** Finds the project that a deck's programs are to be judged against. */
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { readDeck } from "../deck/file.ts";
import { locateDecks } from "../deck/locate.ts";
import type { Deck } from "../deck/schema.ts";
import type { Program } from "../languages/language.ts";
import type { ProjectPlace } from "../languages/project.ts";
import { foldersAround } from "../languages/project-files.ts";
import { languagesOf } from "../languages/project-place.ts";
import { isUserError, UserError } from "../system/errors.ts";
import { recordedProject } from "./project-link.ts";

/** Undefined if it records none. Throws a UserError if the one that it records is not to be had. */
export function projectOfDeck(home: string, file: string, { name, project, origin }: Deck): ProjectPlace | undefined {
  if (!project) return undefined;
  if (!origin) return recordedProject(home, file, project.path);
  throw new UserError(`${name}: this deck was added without its project. Name a checkout of that with --project.`);
}

/** The project around the current folder, if the program imports it. */
function projectHere({ language, code }: Program): ProjectPlace | undefined {
  const around = foldersAround(realpathSync("."));
  const root = around.find((folder) =>
    languagesOf(folder).some(({ name, projects }) => name === language && projects?.importOf?.(code, folder)),
  );
  return root ? { root, boundary: around.find((folder) => existsSync(join(folder, ".git"))) ?? root } : undefined;
}

/** For a learner's edit of a program: the project of the deck of this name or path, or else the checkout that doesit was started in. */
export function projectToTry(home: string, deck: string, program: Program): ProjectPlace | undefined {
  try {
    const [{ path } = { path: deck }] = locateDecks(home, [deck]);
    return projectOfDeck(home, path, readDeck(path)) ?? projectHere(program);
  } catch (error) {
    if (isUserError(error)) return projectHere(program);
    throw error;
  }
}
