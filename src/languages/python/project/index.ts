import { chmodSync, mkdirSync, readdirSync, realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { digest } from "../../../system/digest.ts";
import { isUserError } from "../../../system/errors.ts";
import type { Example, Project, ProjectKind, ProjectSite } from "../../project.ts";
import { copyFiles, isWithin, reach } from "../../project-files.ts";
import { type Parse, parserFor } from "../../syntax.ts";
import { Interpreter } from "../interpreter.ts";
import { freeNames } from "../names.ts";
import { withImports } from "../sketch.ts";
import { projectToolchain } from "../toolchain.ts";
import { Declarations } from "./declarations.ts";
import { doctestsIn } from "./doctests.ts";
import { editableFolders, findEnvironment, installedDigest, interpreterFor } from "./environment.ts";
import { fileOf, libraryIn, moduleOf, sourceFolders, textOf } from "./sources.ts";

/** Root's programs run as another user, whatever the umask is. */
function openToAll(folder: string): void {
  for (const name of ["", ...readdirSync(folder, { recursive: true, encoding: "utf8" })])
    chmodSync(join(folder, name), 0o755);
}

/** `cart.total()` may leave out `from shop import cart`, if only one module has that name. */
function withModules(code: string, modules: string[], parse: Parse): string {
  const names = parse(code, (root) =>
    freeNames(root).flatMap(({ text, parent }) => (parent?.type === "attribute" ? text : [])),
  );
  const lines = [...new Set(names)].flatMap((name) => {
    const [only, other] = modules.filter((module) => module.endsWith(`.${name}`));
    if (modules.includes(name)) return `import ${name}`;
    return only && !other ? `from ${only.slice(0, -name.length - 1)} import ${name}` : [];
  });
  return lines.length > 0 ? withImports(code, parse, lines) : code;
}

async function open(site: ProjectSite): Promise<Project> {
  const environment = findEnvironment(site);
  const [installation, parse] = await Promise.all([interpreterFor(environment, site), parserFor("python")]);
  const editable = (environment ? editableFolders(environment) : []).map(({ path, namedIn }) =>
    reach(site, path, namedIn),
  );
  const installed = environment ? [environment.packages] : [];
  const folders = [...new Set([...sourceFolders(site.root), ...editable])].filter(
    (folder) => !installed.some((packages) => isWithin(packages, folder)),
  );
  const copies = folders.map((folder, index) => {
    const [files, copy] = [libraryIn(folder, folders), join(site.folder, `${index}`)];
    mkdirSync(copy);
    return { copy, files, digest: copyFiles(folder, files, copy) };
  });
  openToAll(site.folder);
  const own = copies.map(({ copy }) => copy);
  const modules = copies.flatMap(({ files }) => files.flatMap((file) => moduleOf(file) ?? []));
  const declarations = new Declarations([...own, ...installed], parse);
  return {
    digest: digest([...copies.map((each) => each.digest), environment && installedDigest(environment)].join()),
    toolchain: projectToolchain(new Interpreter(installation, site.sandbox, { own, installed }), parse),
    withImports: (code) => withModules(code, modules, parse),
    declarationsOf: async (code) => declarations.of(code),
  };
}

async function documentsIn(root: string): Promise<{ examples: Example[]; library: string[] }> {
  const [folders, parse] = [sourceFolders(root), await parserFor("python")];
  const modules = folders.flatMap((folder) =>
    libraryIn(folder, folders).flatMap((file) => {
      const name = moduleOf(file);
      return name ? { name, path: join(folder, file) } : [];
    }),
  );
  const examples = modules.flatMap(({ name, path }) => {
    const [text, file] = [textOf(path), relative(root, path).replaceAll(sep, "/")];
    return text.includes(">>>") ? parse(text, (tree) => doctestsIn(tree, name, file, parse)) : [];
  });
  return { examples, library: modules.map(({ path }) => realpathSync(path)) };
}

function installedIn(root: string): string[] {
  try {
    return [findEnvironment({ root })?.packages ?? []].flat();
  } catch (error) {
    // A damaged environment is told of when the project is used, not in a hint.
    if (isUserError(error)) return [];
    throw error;
  }
}

/** It reads the text, since a block may be a session or a fragment that does not parse. */
function importOf(code: string, root: string): string | undefined {
  const names = [...code.matchAll(/^[ \t>]*(?:import|from) (\w+)/gm)].map(([, name = ""]) => name);
  const folders = names.length > 0 ? [...sourceFolders(root), ...installedIn(root)] : [];
  return names.find((name) => fileOf(name, folders));
}

export const pythonProjects: ProjectKind = {
  title: "a Python project",
  manifests: ["pyproject.toml", "setup.py", "setup.cfg", "requirements.txt"],
  open,
  documentsIn,
  importOf,
};
