import { join } from "node:path";
import { splitTxtar } from "../../../text/txtar.ts";
import type { Declaration, Project, ProjectKind, ProjectSite } from "../../project.ts";
import { declarationsAmong, type Item } from "../../project-items.ts";
import { field, type Parse, parserFor, type SyntaxNode } from "../../syntax.ts";
import { directivesIn, modulePathOf, readGoMod } from "../go-mod.ts";
import { importDeclaration, importedName, qualifiers } from "../imports.ts";
import { findGo } from "../installation.ts";
import { layOut } from "../packages.ts";
import { withNewOfExpression } from "../sketch.ts";
import { goToolchain, judgedTarget } from "../toolchain.ts";
import { goCommand } from "./command.ts";
import { goDocuments } from "./examples.ts";
import { itemsIn } from "./items.ts";
import { copyModules } from "./modules.ts";
import { type Listed, ProjectPackages, textsOf } from "./packages.ts";

async function goParser(): Promise<Parse> {
  return withNewOfExpression(await parserFor("go"));
}

/** A name that two packages share is left for the author to import. The project's own come before its dependencies'. */
function withProjectImports(code: string, importable: Listed[], parse: Parse): string {
  return parse(splitTxtar(code, "main.go")[0]?.text ?? "", (root) => {
    const specs = root.descendantsOfType("import_spec").map(({ text }) => text);
    const nameOf = (spec: string): string =>
      importable.find(({ ImportPath }) => spec === `"${ImportPath}"`)?.Name ?? importedName(spec);
    const added = [...qualifiers(root)]
      .filter((name) => !specs.some((spec) => nameOf(spec) === name))
      .flatMap((name) => {
        const all = importable.filter(({ Name }) => Name === name);
        const own = all.filter(({ Module }) => Module?.Main);
        const [only, other] = own.length > 0 ? own : all;
        return only && !other ? `"${only.ImportPath}"` : [];
      });
    const [clause] = root.descendantsOfType("package_clause");
    if (added.length === 0 || !clause) return code;
    const rest = code.slice((root.descendantsOfType("import_declaration").at(-1) ?? clause).endIndex);
    return `${code.slice(0, clause.endIndex)}\n\n${importDeclaration([...specs, ...added])}${rest.trimStart()}`;
  });
}

/** The items of a package that a file names, through whatever name it imports that package by. */
function namedIn(root: SyntaxNode, { ImportPath, Name }: Listed, items: Item[]): Item[] {
  const spec = root.descendantsOfType("import_spec").find((each) => field(each, "path")?.text === `"${ImportPath}"`);
  if (!spec) return [];
  const qualifier = field(spec, "name")?.text ?? Name;
  const names =
    qualifier === "."
      ? root.descendantsOfType(["identifier", "type_identifier"])
      : root
          .descendantsOfType(["selector_expression", "qualified_type"])
          .flatMap((node) => (node.firstNamedChild?.text === qualifier && node.lastNamedChild) || []);
  return items.filter(({ name, owner }) => !owner && names.some(({ text }) => text === name));
}

async function open(site: ProjectSite): Promise<Project> {
  const [go, parse] = await Promise.all([findGo(), goParser()]);
  const command = goCommand(go, site);
  const modules = await copyModules(site, command);
  const packages = new ProjectPackages(modules, site.folder, command, judgedTarget(go, site.sandbox));
  const importable = await packages.importable();
  const known = new Map<string, Item[]>();
  const itemsOf = (listed: Listed): Item[] => {
    const items =
      known.get(listed.ImportPath) ?? textsOf(listed, listed.GoFiles).flatMap((text) => parse(text, itemsIn));
    known.set(listed.ImportPath, items);
    return items;
  };
  const declarationsOf = async (archive: string): Promise<Declaration[]> => {
    const layout = layOut(archive, go.GOROOT, parse, true);
    const imports = (layout.type === "layout" && layout.projectImports) || [];
    const closure = await packages.closureOf(imports);
    if (layout.type !== "layout" || !Array.isArray(closure)) return [];
    const imported = closure.filter(({ ImportPath }) => imports.includes(ImportPath));
    // A function may return a type of a package that the program does not import.
    const near = closure.filter(({ ImportPath }) => imported.some(({ Imports }) => Imports?.includes(ImportPath)));
    const texts = layout.packages.flatMap(({ files }) => files.map(({ text }) => text));
    const named = texts.flatMap((text) =>
      parse(text, (root) => imported.flatMap((each) => namedIn(root, each, itemsOf(each)))),
    );
    const words = texts.flatMap((text) =>
      parse(text, (root) =>
        root.descendantsOfType(["identifier", "type_identifier", "field_identifier"]).map((node) => node.text),
      ),
    );
    const declarations = declarationsAmong([...new Set([...imported, ...near])].map(itemsOf), named, words);
    return declarations.length > 0 ? declarations : imported.map(({ Name }) => ({ signature: `package ${Name}` }));
  };
  return {
    digest: modules.digest,
    toolchain: goToolchain(go, site.sandbox, packages),
    withImports: (code) => withProjectImports(code, importable, parse),
    declarationsOf,
  };
}

/** It reads the text, since a block may be a fragment that does not parse. */
function importOf(code: string, root: string): string | undefined {
  const folders = [root, ...directivesIn(join(root, "go.work"), "use").map((folder) => join(root, folder))];
  const required = folders.flatMap((folder) => directivesIn(join(folder, "go.mod"), "require"));
  const modules = [
    ...folders.flatMap((folder) => modulePathOf(folder) ?? []),
    ...required.map((line) => line.split(" ")[0]),
  ];
  const own = readGoMod(code)?.module;
  const declarations = code.match(/^\s*import\s*(\([^)]*\)|.*)/gm)?.join("\n") ?? "";
  const paths = [...declarations.matchAll(/"([^"\n]+)"/g)].map(([, path = ""]) => path);
  return paths.find((path) => modules.some((module) => module !== own && `${path}/`.startsWith(`${module}/`)));
}

export const goProjects: ProjectKind = {
  title: "a Go module or workspace",
  manifests: ["go.mod", "go.work"],
  open,
  documentsIn: async (root) => goDocuments(root, await goParser()),
  importOf,
};
