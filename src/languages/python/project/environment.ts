/** Reads a project's virtual environment. Nothing in it is run outside the sandbox, not even its interpreter. */
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { digest } from "../../../system/digest.ts";
import { UserError } from "../../../system/errors.ts";
import { namesIn } from "../../../system/files.ts";
import type { ProjectPlace } from "../../project.ts";
import { foldersAround, isWithin, reach } from "../../project-files.ts";
import { findPython, findVersion, type Installation, installationAt, OLDEST_MINOR } from "../installation.ts";

const SETTINGS = "pyvenv.cfg";
const USUAL_NAMES = [".venv", "venv", "env", ".env"];

export interface Environment {
  folder: string;
  languageVersion: string;
  /** The folder of the interpreter that it was made with. */
  home: string;
  /** Its site-packages. */
  packages: string;
}

export function isEnvironment(folder: string): boolean {
  return existsSync(join(folder, SETTINGS));
}

function environmentFolder({ root, boundary }: ProjectPlace): string | undefined {
  const own = [...USUAL_NAMES, ...namesIn(root)].map((name) => join(root, name));
  // The members of a workspace share the one at its top.
  const above = foldersAround(root).filter((folder) => existsSync(join(folder, "pyproject.toml")));
  const active = boundary ? undefined : process.env.VIRTUAL_ENV;
  return [...own, ...above.map((folder) => join(folder, ".venv")), ...(active ? [active] : [])].find(isEnvironment);
}

export function findEnvironment(place: ProjectPlace): Environment | undefined {
  const found = environmentFolder(place);
  if (!found) return undefined;
  const folder = reach(place, found, "The project's virtual environment");
  const settings = readFileSync(join(folder, SETTINGS), "utf8").replace(/^\uFEFF/, "");
  const languageVersion = /^version(?:_info)? *= *(\d+\.\d+)/m.exec(settings)?.[1] ?? "";
  const layouts = [`lib/python${languageVersion}/site-packages`, "Lib/site-packages"];
  const packages = layouts.map((layout) => join(folder, layout)).find((path) => existsSync(path));
  if (!languageVersion || !packages) {
    throw new UserError(`${folder}: this virtual environment is damaged. Make it again, with \`python3 -m venv\`.`);
  }
  const home = /^home *= *(.*?)\s*$/m.exec(settings)?.[1] ?? "";
  return { folder, languageVersion, home, packages: reach(place, packages, folder) };
}

/** An interpreter of the environment's version: the PATH's, or else the one that it was made with. */
export async function interpreterFor(environment: Environment | undefined, place: ProjectPlace): Promise<Installation> {
  if (!environment) return findPython();
  const { folder, languageVersion, home } = environment;
  const usual = await findPython().catch(() => undefined);
  const onPath = usual?.languageVersion === languageVersion ? usual : await findVersion(languageVersion);
  if (onPath) return onPath;
  // A project's files could name a program of their own here.
  const isForeign = (path: string): boolean =>
    isAbsolute(path) && existsSync(path) && ![place.root, folder].some((top) => isWithin(top, realpathSync(path)));
  const path = [`python${languageVersion}`, "python.exe"].map((name) => join(home, name)).find(isForeign);
  const original = path && !place.boundary ? await installationAt(path) : undefined;
  if (typeof original === "object" && original.languageVersion === languageVersion) return original;
  throw new UserError(
    `${folder} is a virtual environment of Python ${languageVersion}, and no such interpreter can be used. Put \`python${languageVersion}\` (3.${OLDEST_MINOR} or later) on the PATH, or make the environment again.`,
  );
}

/** The folders that its editable installs import from, each with the file that names it. */
export function editableFolders({ packages }: Environment): { path: string; namedIn: string }[] {
  const files = namesIn(packages).filter((name) => /\.pth$|^__editable__.*_finder\.py$/.test(name));
  return files.flatMap((name) => {
    const namedIn = join(packages, name);
    const text = readFileSync(namedIn, "utf8");
    const mapped = [...(/^MAPPING\b.*/m.exec(text)?.[0] ?? "").matchAll(/'(\w+)': '([^']+)'/g)];
    const paths = name.endsWith(".pth")
      ? text.split(/\r?\n/)
      : mapped.flatMap(([, module, path = ""]) => (basename(path) === module ? dirname(path) : []));
    const isFolder = (path: string): boolean =>
      isAbsolute(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
    return paths.filter(isFolder).map((path) => ({ path, namedIn }));
  });
}

/** An installer lists each file with its hash. Scripts and editable installs are left out, as they hold the path. */
export function installedDigest({ packages }: Environment): string {
  const lists = namesIn(packages).map((name) => {
    const record = join(packages, name, "RECORD");
    const lines = existsSync(record) ? readFileSync(record, "utf8").split("\n") : [];
    return [name, ...lines.filter((line) => !/^\.\.|\.pth,|direct_url|^__editable__/.test(line))].join("\n");
  });
  return digest(lists.join("\n"));
}
