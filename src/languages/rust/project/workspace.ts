/** Copies a Cargo package or workspace with its dependencies by path, and gives it a cargo home that holds no credentials. */
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, relative, resolve } from "node:path";
import { stringify } from "smol-toml";
import { digest } from "../../../system/digest.ts";
import type { ProjectSite } from "../../project.ts";
import { copyFiles, filesIn, foldersAround, isWithin, Mirror, reach } from "../../project-files.ts";
import { dependenciesOf, MANIFEST, manifestIn, readToml, stringsOf, type Table, tableOf } from "./manifests.ts";

export interface Workspace {
  /** Holds the copy and the home. A build script may change anything in it. */
  folder: string;
  mirror: Mirror;
  /** For CARGO_HOME. */
  home: string;
  /** The folders of the user's cargo home that it links to. */
  downloads: string[];
  digest: string;
}

interface Folder {
  path: string;
  real: string;
  files: string[];
}

const DOWNLOADS = ["registry/index", "registry/cache", "git/db"];
const CHECKSUMS = ".cargo-checksum.json";
/** The keys of a source that only say where it is. */
const ADDRESS = /^(replace-with|registry|index|git|branch|tag|rev|directory|local-registry)$/;

/** The folder of the workspace that a package is in, or its own. */
function topOf(folder: string, { boundary }: ProjectSite): string {
  const [named] = stringsOf(tableOf(manifestIn(folder).package).workspace);
  if (named) return resolve(folder, named);
  const candidates = foldersAround(folder).filter((each) => !boundary || isWithin(boundary, each));
  return candidates.find((each) => manifestIn(each).workspace) ?? folder;
}

function foldersNamedIn(manifest: Table): string[] {
  const members = stringsOf(tableOf(manifest.workspace).members).map((member) => member.replace(/[^/]*[*?[].*/, ""));
  const around = stringsOf(tableOf(manifest.package).workspace);
  return [...around, ...members, ...dependenciesOf(manifest).flatMap(([, { path }]) => stringsOf(path))];
}

/**
 * Of cargo's configuration, only where dependencies come from. The rest can name programs to run, flags and tokens.
 * The project's settings come before the user's.
 */
function sourcesOf(
  site: ProjectSite,
  top: string,
  userHome: string,
): Record<"source" | "registries", Record<string, Table>> {
  const sources = { source: {} as Record<string, Table>, registries: {} as Record<string, Table> };
  for (const folder of new Set([userHome, join(top, ".cargo"), join(site.root, ".cargo")])) {
    const file = ["config", "config.toml"].map((name) => join(folder, name)).find((path) => existsSync(path));
    const config = file ? readToml(folder === userHome ? file : reach(site, file, relative(".", folder))) : {};
    for (const kind of ["source", "registries"] as const) {
      for (const [name, table] of Object.entries(tableOf(config[kind]))) {
        const address = Object.entries(tableOf(table))
          .filter(([key]) => ADDRESS.test(key))
          .map(([key, value]) => [key, isFolderKey(key) ? resolve(dirname(folder), `${value}`) : value]);
        sources[kind][name] = { ...sources[kind][name], ...Object.fromEntries(address) };
      }
    }
  }
  return sources;
}

function isFolderKey(key: string): boolean {
  return key === "directory" || key === "local-registry";
}

/** A vendored crate lists its files with their sums, hidden ones too, which the copy lacks. */
function copyChecksums(vendor: string, site: ProjectSite, mirror: Mirror): void {
  for (const file of readdirSync(mirror.copyOf(vendor)).map((name) => join(vendor, name, CHECKSUMS))) {
    if (!existsSync(file)) continue;
    const sum = /"package":\s*("\w+")/.exec(readFileSync(reach(site, file, vendor), "utf8"))?.[1] ?? "null";
    writeFileSync(mirror.copyOf(file), `{"files":{},"package":${sum}}`);
  }
}

export function copyWorkspace(site: ProjectSite): Workspace {
  const folders: Folder[] = [];
  const named = new Map<string, string[]>();
  const take = (path: string, namedIn: string): void => {
    const real = reach(site, path, relative(".", namedIn));
    if (folders.some((each) => isWithin(each.path, path) && isWithin(each.real, real))) return;
    const files = filesIn(real).filter((file) => !file.startsWith("target/"));
    folders.push({ path, real, files });
    for (const manifest of files.filter((file) => basename(file) === MANIFEST).map((file) => join(path, file))) {
      const paths = foldersNamedIn(manifestIn(dirname(manifest)));
      named.set(manifest, paths);
      for (const each of paths.map((other) => resolve(dirname(manifest), other)))
        if (existsSync(each)) takePackage(each, manifest);
    }
  };
  const takePackage = (path: string, namedIn: string): void => {
    reach(site, path, relative(".", namedIn));
    take(topOf(path, site), namedIn);
    take(path, namedIn);
  };
  reach(site, join(site.root, MANIFEST), site.root);
  readToml(join(site.root, MANIFEST));
  takePackage(site.root, join(site.root, MANIFEST));

  const userHome = resolve(process.env.CARGO_HOME || join(homedir(), ".cargo"));
  const config = sourcesOf(site, topOf(site.root, site), userHome);
  const vendors = Object.values(config.source).flatMap((source) =>
    Object.keys(source).flatMap((key) => (isFolderKey(key) ? [{ source, key, path: `${source[key]}` }] : [])),
  );
  for (const { path } of vendors) take(path, join(site.root, ".cargo", "config.toml"));
  const folder = join(site.folder, "work");
  const mirror = new Mirror(
    join(folder, "source"),
    folders.map(({ path }) => path),
  );
  const digests = folders.map(({ path, real, files }) => [
    mirror.nameOf(path),
    copyFiles(real, files, mirror.copyOf(path)),
  ]);
  for (const [manifest, paths] of named) mirror.redirect(manifest, paths);
  for (const { source, key, path } of vendors) {
    source[key] = mirror.copyOf(path);
    mkdirSync(mirror.copyOf(path), { recursive: true });
    copyChecksums(path, site, mirror);
  }

  const home = join(folder, "cargo");
  const downloads = DOWNLOADS.flatMap((name) => {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    if (!existsSync(join(userHome, name))) return [];
    const real = realpathSync(join(userHome, name));
    symlinkSync(real, join(home, name), "junction");
    return real;
  });
  writeFileSync(join(home, "config.toml"), stringify(config));
  return { folder, mirror, home, downloads, digest: digest(JSON.stringify([mirror.nameOf(site.root), digests])) };
}
