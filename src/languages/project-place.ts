/** Finds the project that a user names. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../system/errors.ts";
import { LANGUAGES } from "./index.ts";
import type { Language } from "./language.ts";
import type { ProjectPlace } from "./project.ts";
import { foldersAround } from "./project-files.ts";

export function languagesOf(root: string): Language[] {
  return Object.values(LANGUAGES).filter(({ projects }) =>
    projects?.manifests.some((name) => existsSync(join(root, name))),
  );
}

/** The project of `--project DIR`, if that was given. */
export function namedProject(folder: string | undefined): ProjectPlace | undefined {
  if (folder === undefined) return undefined;
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    throw new UserError(`--project ${folder}: there is no such folder. Name the folder at the top of your project.`);
  }
  const root = realpathSync(folder);
  if (languagesOf(root).length > 0) return { root };
  const manifests = new Set(Object.values(LANGUAGES).flatMap(({ projects }) => projects?.manifests ?? []));
  const titles = new Set(Object.values(LANGUAGES).flatMap(({ projects }) => projects?.title ?? []));
  const above = foldersAround(root).find((each) => languagesOf(each).length > 0);
  const remedy = above ? `Did you mean ${above}?` : `Name the folder of ${[...titles].join(", or ")}.`;
  throw new UserError(`--project ${folder}: this folder has none of ${[...manifests].join(", ")}. ${remedy}`);
}
