/** Copies a module or a workspace, with the folders that it uses or puts in the place of a dependency. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, resolve } from "node:path";
import { digest } from "../../../system/digest.ts";
import { UserError } from "../../../system/errors.ts";
import { complaintOf } from "../../machine.ts";
import type { ProjectSite } from "../../project.ts";
import { copyFiles, filesIn, foldersAround, isWithin, Mirror, reach } from "../../project-files.ts";
import { VERSION_BY_SILENCE } from "../go-mod.ts";
import { minorOf } from "../installation.ts";
import type { GoCommand } from "./command.ts";

export interface Modules {
  mirror: Mirror;
  /** The folder of go.work, or else of go.mod. */
  top: string;
  isWorkspace: boolean;
  /** The paths of the project's own modules. */
  paths: string[];
  languageVersion: string;
  godebug: string[];
  digest: string;
}

/** As `go mod edit -json` and `go work edit -json` give it. */
interface Manifest {
  file: string;
  Module?: { Path: string };
  Go?: string;
  Godebug?: { Key: string; Value: string }[];
  Use?: { DiskPath: string }[];
  Replace?: { New: { Path: string; Version?: string } }[];
}

const SOURCE = /(?<!_test)\.go$|\.(s|h)$|(^|\/)(go\.(mod|sum)|vendor\/modules\.txt)$/;
const WORKSPACE_FILE = /^go\.work(\.sum)?$|^vendor\//;

async function readManifest(file: string, site: ProjectSite, command: GoCommand): Promise<Manifest> {
  const kind = file.endsWith(".work") ? "work" : "mod";
  const name = `manifest.${kind}`;
  writeFileSync(join(site.folder, name), readFileSync(reach(site, file, dirname(file))));
  const exit = await command([kind, "edit", "-json", name], site.folder);
  if (exit.status === 0) return { ...JSON.parse(exit.stdout.toString()), file };
  const shown = relative(".", file);
  throw new UserError(`${shown}: Go can't read this (${complaintOf(exit).replaceAll(name, shown)}). Mend it.`);
}

function foldersNamedIn({ Use, Replace }: Manifest): string[] {
  const replaced = (Replace ?? []).flatMap(({ New }) => (New.Version ? [] : New.Path));
  return [...(Use ?? []).map(({ DiskPath }) => DiskPath), ...replaced];
}

function usedBy({ file, Use }: Manifest): string[] {
  return (Use ?? []).map(({ DiskPath }) => resolve(dirname(file), DiskPath));
}

/** As for the go command, a module that a go.work above it uses is part of that workspace. */
async function workspaceOf(site: ProjectSite, command: GoCommand): Promise<Manifest | undefined> {
  const { root, boundary } = site;
  const top = foldersAround(root).find((folder) => existsSync(join(folder, "go.work")));
  if (!top || (boundary && !isWithin(boundary, top))) return undefined;
  const workspace = await readManifest(join(top, "go.work"), site, command);
  return top === root || usedBy(workspace).includes(root) ? workspace : undefined;
}

/** What the compiler reads. A package that embeds files may name any below it. */
function sourcesIn(folder: string, top: string): string[] {
  const files = filesIn(folder, top);
  const embeds = (file: string): boolean =>
    /(?<!_test)\.go$/.test(file) && readFileSync(join(folder, file)).includes("//go:embed");
  const embedding = [...new Set(files.filter(embeds).map(posix.dirname))];
  return files.filter((file) => SOURCE.test(file) || embedding.some((each) => isWithin(each, file)));
}

export async function copyModules(site: ProjectSite, command: GoCommand): Promise<Modules> {
  const workspace = await workspaceOf(site, command);
  const modules: Manifest[] = [];
  for (const folder of workspace ? usedBy(workspace) : [site.root]) {
    reach(site, folder, workspace?.file ?? folder);
    modules.push(await readManifest(join(folder, "go.mod"), site, command));
  }
  const manifests = workspace ? [workspace, ...modules] : modules;
  const top = dirname(manifests[0]?.file ?? "");
  const folders = new Map(workspace ? [] : [[top, top]]);
  for (const manifest of manifests) {
    const { file } = manifest;
    for (const path of foldersNamedIn(manifest).map((named) => resolve(dirname(file), named))) {
      folders.set(path, reach(site, path, relative(".", file)));
    }
  }
  const mirror = new Mirror(join(site.folder, "source"), [top, ...folders.keys()]);
  mkdirSync(mirror.copyOf(top), { recursive: true });
  const digests = [...folders].map(([path, real]) => [
    mirror.nameOf(path),
    copyFiles(real, sourcesIn(real, top), mirror.copyOf(path)),
  ]);
  const shared = workspace ? filesIn(top).filter((file) => WORKSPACE_FILE.test(file)) : [];
  digests.push([copyFiles(top, shared, mirror.copyOf(top))]);
  for (const manifest of manifests) mirror.redirect(manifest.file, foldersNamedIn(manifest));
  const own = modules.find(({ file }) => dirname(file) === site.root) ?? workspace;
  return {
    mirror,
    top,
    isWorkspace: workspace !== undefined,
    paths: modules.flatMap(({ Module }) => Module?.Path ?? []),
    languageVersion: `1.${minorOf(own?.Go ?? VERSION_BY_SILENCE)}`,
    godebug: (manifests[0]?.Godebug ?? []).map(({ Key, Value }) => `${Key}=${Value}`),
    digest: digest(JSON.stringify(digests)),
  };
}
