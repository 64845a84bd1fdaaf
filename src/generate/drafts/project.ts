/** A folder of lessons remembers the project that they import, so that `--project` is given once. */
import type { ProjectPlace } from "../../languages/project.ts";
import { namedProject } from "../../languages/project-place.ts";
import { pathToProject, recordedProject, rememberProject } from "../project-link.ts";
import { changeLedger, ledgerPath, readLedger } from "./ledger.ts";

/** The project that the user names, or else the first that one of the folders records. */
export function projectFor(home: string, named: string | undefined, folders: string[]): ProjectPlace | undefined {
  if (named !== undefined) return namedProject(named);
  for (const folder of folders) {
    const { project } = readLedger(folder);
    if (project) return recordedProject(home, ledgerPath(folder), project.path);
  }
  return undefined;
}

export function recordProject(home: string, folder: string, project: ProjectPlace | undefined): void {
  if (!project) return;
  changeLedger(folder, () => ({ project: { path: pathToProject(ledgerPath(folder), project) } }));
  rememberProject(home, ledgerPath(folder), project);
}
