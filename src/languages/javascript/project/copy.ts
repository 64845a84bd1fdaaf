/** Lays out a project's packages, and the installed ones that they need, as a node_modules folder. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { digest } from "../../../system/digest.ts";
import { UserError } from "../../../system/errors.ts";
import type { ProjectSite } from "../../project.ts";
import { copyFiles, filesIn, reach } from "../../project-files.ts";
import { entryOf, ownFolders, readManifest } from "./manifest.ts";

const LOADABLE = /\.([cm]?[jt]s|json)$/;

export interface Copy {
  /** The node_modules folder. */
  folder: string;
  /** The project's own packages. */
  names: string[];
  digest: string;
}

/** Where Node would find a package from a folder. */
function installedAt(name: string, from: string): string | undefined {
  const path = join(from, "node_modules", name);
  if (existsSync(join(path, "package.json"))) return path;
  return dirname(from) === from ? undefined : installedAt(name, dirname(from));
}

function nameOf(folder: string): string {
  const manifest = readManifest(folder);
  const [path, entry] = [join(folder, "package.json"), entryOf(manifest)];
  if (!manifest.name) throw new UserError(`${path} has no "name", so nothing can import the package. Give it one.`);
  if (entry && /(?<!\.d)\.[cm]?ts$/.test(entry)) {
    throw new UserError(
      `${path} points to ${entry}, which Node can't import from a package. Point it to the built JavaScript.`,
    );
  }
  if (entry && !["", ".js"].some((ending) => existsSync(join(folder, entry + ending)))) {
    throw new UserError(
      `${path} points to ${entry}, which is not there. Build the package first, as with \`npm run build\`.`,
    );
  }
  return manifest.name;
}

export function copyPackages(site: ProjectSite): Copy {
  const top = join(site.folder, "node_modules");
  const own = ownFolders(site.root).map((folder) => reach(site, folder, join(site.root, "package.json")));
  const names = own.map(nameOf);
  // The real folder of each copy, by where the copy is. It grows as it is walked, so the nearest needs get the top.
  const sources = new Map(own.map((source, index) => [join(top, names[index] ?? ""), source]));
  const seenFrom = (folder: string, name: string): string | undefined =>
    sources.get(join(folder, "node_modules", name)) ??
    (folder === site.folder ? undefined : seenFrom(dirname(folder), name));
  const digests: string[] = [];
  for (const [place, source] of sources) {
    const files = filesIn(source).filter((file) => LOADABLE.test(file));
    digests.push(`${place.slice(top.length)} ${copyFiles(source, files, place)}`);
    const { dependencies = {}, optionalDependencies = {}, peerDependencies } = readManifest(source);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      const [path, manifest] = [installedAt(name, source), join(source, "package.json")];
      if (!path && name in dependencies && !(name in optionalDependencies) && !names.includes(name)) {
        throw new UserError(`${manifest} needs ${name}, which is not installed. Run \`npm install\` in ${site.root}.`);
      }
      const [real, seen] = [path && reach(site, path, manifest), seenFrom(place, name)];
      if (real && real !== seen) sources.set(join(seen ? join(place, "node_modules") : top, name), real);
    }
  }
  return { folder: top, names, digest: digest(digests.join("\n")) };
}
