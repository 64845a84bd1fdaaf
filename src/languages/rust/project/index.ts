import { dirname, join } from "node:path";
import { CANT_BE_BUILT } from "../../ending.ts";
import { type Fault, type NoOutcome, noOutcome } from "../../language.ts";
import type { Declaration, Project, ProjectKind, ProjectSite } from "../../project.ts";
import { filesIn, sourceText } from "../../project-files.ts";
import { declarationsAmong, type Item } from "../../project-items.ts";
import { field, type Parse, parserFor, type SyntaxNode } from "../../syntax.ts";
import { rustHazard } from "../hazards.ts";
import { findRust } from "../installation.ts";
import { scanRust } from "../sketch.ts";
import { type RustProject, rustToolchain, type Use } from "../toolchain.ts";
import { tokensOf, wordsOf } from "../words.ts";
import { type Built, Cargo } from "./cargo.ts";
import { rustDocuments } from "./doctests.ts";
import { pathHeadsOf, withProjectImports } from "./imports.ts";
import { itemsIn } from "./items.ts";
import { crateNameOf, dependenciesOf, MANIFEST, manifestIn, stringsOf, tableOf } from "./manifests.ts";
import { copyWorkspace } from "./workspace.ts";

/** The text of a crate's files, taken to be those beside and below its root. */
function textsOf(crateRoot: string): string[] {
  const folder = dirname(crateRoot);
  return filesIn(folder).flatMap((file) => (file.endsWith(".rs") ? sourceText(join(folder, file)) : []));
}

function declarationsIn(root: SyntaxNode, crates: Item[][]): Declaration[] {
  const tokens = tokensOf(root).map(({ text }) => text);
  const own = new Set(
    root
      .descendantsOfType(["function_item", "struct_item", "enum_item", "trait_item", "let_declaration"])
      .map((node) => (field(node, "name") ?? field(node, "pattern"))?.text),
  );
  const isFree = (name: string): boolean =>
    tokens.some(
      (text, index) => text === name && (tokens[index - 1] === "::" || (tokens[index - 1] !== "." && !own.has(name))),
    );
  const named = crates.flat().filter(({ name, owner }) => !owner && isFree(name));
  const isMember = (index: number): boolean =>
    [".", "::"].includes(tokens[index - 1] ?? "") || tokens[index + 1] === ":";
  const words = tokens.flatMap((text, index) => {
    const type = tokens[index - 1] === "::" && /^[A-Z]/.test(tokens[index - 2] ?? "") ? tokens[index - 2] : undefined;
    if (type) return `${type}::${text}`;
    return isMember(index) || named.some(({ name }) => name === text) ? text : [];
  });
  return declarationsAmong(crates, named, words);
}

/** A crate that is not there or can't be read is a gap in the project, where a misspelt module is a mistake in the program. */
function missingCrate({ code, message }: Fault, cargo: Cargo, heads: string[], built: Built): NoOutcome | undefined {
  if (message.includes(built.folder) || /^E0(46[0124]|514|786)$/.test(code)) {
    return noOutcome("unsupported", `${CANT_BE_BUILT}: ${message}`);
  }
  const name = /`(\w+)/.exec(message)?.[1] ?? "";
  if (!/^E04(32|33|63)$/.test(code) || !heads.includes(name) || built.names.includes(name)) return undefined;
  if (cargo.dependencies.includes(name))
    return noOutcome("unsupported", `imports ${name}, which the project's default features leave out`);
  if (code === "E0433" || !/ crate\b/.test(message)) return undefined;
  return noOutcome("unsupported", `imports ${name}, which the project does not have (\`cargo add ${name}\` adds it)`);
}

function isCalm(roots: string[], parse: Parse): boolean {
  const isRestless = (text: string): boolean =>
    rustHazard(scanRust(text, parse))?.kind === "outside" || parse(text, (root) => wordsOf(root)(["spawn", "extern"]));
  return !roots.flatMap(textsOf).some(isRestless);
}

async function open(site: ProjectSite): Promise<Project> {
  const [rust, parse] = await Promise.all([findRust(), parserFor("rust")]);
  const workspace = copyWorkspace(site);
  const cargo = new Cargo(rust, site, workspace);
  await cargo.open();
  const edition = cargo.members[0]?.edition ?? "2021";
  const libraries = new Map(cargo.libraries.map(({ name, src_path }) => [crateNameOf(name), src_path]));
  const rootTexts = new Map([...libraries].map(([name, file]) => [name, sourceText(cargo.inCopy(file))]));
  const builtFor = (heads: string[]): Promise<Built> => cargo.builtFor((name) => heads.includes(name));
  const calm = new Map<Built, boolean>();
  const project: RustProject = {
    edition,
    async bearingOn(code): Promise<Use> {
      const heads = parse(code, pathHeadsOf);
      const built = await builtFor(heads);
      return {
        crates: built.names.some((name) => heads.includes(name)) ? built : undefined,
        gapIn: (faults) => faults.map((fault) => missingCrate(fault, cargo, heads, built)).find(Boolean),
        isCalm: () =>
          calm.get(built) ??
          (calm
            .set(
              built,
              isCalm(
                [...built.roots.values()].map((file) => cargo.inCopy(file)),
                parse,
              ),
            )
            .get(built) as boolean),
        folder: site.folder,
      };
    },
  };
  const known = new Map<string, Item[]>();
  const itemsOf = (crateRoot: string): Item[] => {
    const items = known.get(crateRoot) ?? textsOf(cargo.inCopy(crateRoot)).flatMap((text) => parse(text, itemsIn));
    known.set(crateRoot, items);
    return items;
  };
  const declarationsOf = async (code: string): Promise<Declaration[]> => {
    const heads = parse(code, pathHeadsOf);
    const names = [...new Set(heads)].filter((name) => libraries.has(name) || cargo.dependencies.includes(name));
    if (names.length === 0) return [];
    const roots = names.every((name) => libraries.has(name)) ? libraries : (await builtFor(heads)).roots;
    // One of the project's crates may give out what another declares.
    const crates = new Set([
      ...names.flatMap((name) => roots.get(name) ?? []),
      ...(names.some((name) => libraries.has(name)) ? libraries.values() : []),
    ]);
    const declarations = parse(code, (root) => declarationsIn(root, [...crates].map(itemsOf)));
    return declarations.length > 0 ? declarations : names.map((name) => ({ signature: `extern crate ${name}` }));
  };
  return {
    digest: workspace.digest,
    toolchain: rustToolchain(rust, site.sandbox, project),
    withImports: (code) => withProjectImports(code, rootTexts, edition, parse),
    declarationsOf,
  };
}

const crateNames = new Map<string, string[]>();

/** The crates of the package in a folder, or of the members of a workspace, and their dependencies. */
function cratesAt(root: string): string[] {
  const members = manifestIn(root).workspace ? filesIn(root).filter((file) => file.endsWith(`/${MANIFEST}`)) : [];
  return [root, ...members.map((file) => join(root, dirname(file)))]
    .map(manifestIn)
    .flatMap((manifest) => [
      ...stringsOf(tableOf(manifest.lib).name ?? tableOf(manifest.package).name).map(crateNameOf),
      ...dependenciesOf(manifest).map(([name]) => name),
    ]);
}

/** It reads the text, since a block may be a fragment that does not parse. */
function importOf(code: string, root: string): string | undefined {
  if (!crateNames.has(root)) crateNames.set(root, cratesAt(root));
  const namesIn = (pattern: RegExp): string[] =>
    [...code.matchAll(pattern)].map((match) => match.findLast(Boolean) ?? "");
  const own = namesIn(/\b(?:mod|as) (\w+)|::(\w+)\s*[;,}]/g);
  const heads = namesIn(/(?<![\w:.])(?:::)?(\w+)::|\b(?:use|extern crate) (\w+)/g);
  return heads.find((name) => crateNames.get(root)?.includes(name) && !own.includes(name));
}

export const rustProjects: ProjectKind = {
  title: "a Cargo package or workspace",
  manifests: [MANIFEST],
  open,
  documentsIn: async (root) => rustDocuments(root, await parserFor("rust")),
  importOf,
};
