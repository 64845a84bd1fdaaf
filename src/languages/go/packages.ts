import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { type ArchiveFile, splitTxtar } from "../../text/txtar.ts";
import { type NoOutcome, noOutcome } from "../language.ts";
import type { Parse } from "../syntax.ts";
import { readGoMod } from "./go-mod.ts";
import { importedPaths } from "./imports.ts";

export interface GoPackage {
  /** "main" for the root. */
  path: string;
  files: ArchiveFile[];
  imports: string[];
}

export interface Layout {
  type: "layout";
  /** Each after those it imports, so the main package is last. */
  packages: GoPackage[];
  standardImports: string[];
  /** What it imports of a project or its dependencies. */
  projectImports?: string[];
}

const DEFAULT_MODULE = "play.ground";
/** No underscore, since the go command picks such files by platform or as tests. */
const FILE_NAME = /^([a-z][a-z0-9]*\/)*[a-z][a-z0-9]*\.go$/i;
const STANDARD_PATH = /^[a-z][a-z0-9]*(\/[a-z0-9]+)*$/;
const BUILD_DIRECTIVE = /^\s*\/\/(?:go:(embed|linkname|build|debug|cgo_\w+)|(line) \S*:\d)|\/\*(line) \S*:\d/m;

function isStandard(path: string, goroot: string): boolean {
  const hidden = /(^|\/)(internal|vendor|testdata)(\/|$)|^(cmd|builtin)(\/|$)/.test(path);
  const folder = join(goroot, "src", path);
  return STANDARD_PATH.test(path) && !hidden && existsSync(folder) && readdirSync(folder).some(isGoFile);
}

function isGoFile(name: string): boolean {
  return name.endsWith(".go");
}

/** The go command's rule: `a/internal/b` may be imported only from under `a`. */
function breaksInternalRule(importer: string, imported: string): boolean {
  const parent = /^(.*)\/internal(\/|$)/.exec(imported)?.[1];
  return parent !== undefined && !`${importer}/`.startsWith(`${parent}/`);
}

/** Works out what the go command would compile, and in what order. What only that command can judge is refused. */
export function layOut(code: string, goroot: string, parse: Parse, hasProject = false): Layout | NoOutcome {
  const directive = BUILD_DIRECTIVE.exec(code)?.slice(1).find(Boolean);
  if (directive) return noOutcome("unsupported", `uses the ${directive} directive`);
  const all = splitTxtar(code, "main.go");
  const mod = readGoMod(code);
  if (mod?.oddLine) return noOutcome("unsupported", `has a line in go.mod that can't be followed here: ${mod.oddLine}`);
  if (mod && !mod.module) return noOutcome("unsupported", "has a go.mod with no module line");
  const files = all.filter(({ name }) => name !== "go.mod");
  const odd = files.find(({ name }, index) => !FILE_NAME.test(name) || files.findIndex((f) => f.name === name) < index);
  if (odd) return noOutcome("unsupported", `has a file that can't be built here: ${odd.name}`);

  const root = mod?.module ?? DEFAULT_MODULE;
  const filesOf = (path: string): ArchiveFile[] =>
    files
      .filter(({ name }) => posix.join(root, posix.dirname(name)) === path)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  const packages: GoPackage[] = [];
  const standard = new Set<string>();
  const borrowed = new Set<string>();
  const visit = (path: string, importers: string[]): string | undefined => {
    if (importers.includes(path)) return "has an import cycle";
    if (packages.some((done) => done.path === path)) return undefined;
    const own = filesOf(path);
    const names = own.map(({ text }) => /^\s*package\s+(\w+)/m.exec(text)?.[1]);
    if (new Set(names).size !== 1 || (names[0] === "main") !== (path === root)) return "has no single main package";
    const imports = own.flatMap(({ text }) => parse(text, importedPaths));
    for (const imported of imports) {
      if (imported === "C") return "uses cgo";
      if (isStandard(imported, goroot)) standard.add(imported);
      else if (filesOf(imported).length === 0 && hasProject) borrowed.add(imported);
      else if (filesOf(imported).length === 0) return `imports ${imported}, which is not in the standard library`;
      else if (breaksInternalRule(path, imported)) return `imports the internal package ${imported}`;
      else {
        const problem = visit(imported, [...importers, path]);
        if (problem) return problem;
      }
    }
    packages.push({ path: path === root ? "main" : path, files: own, imports });
    return undefined;
  };
  const problem = visit(root, []);
  if (problem) return noOutcome("unsupported", problem);
  const projectImports = borrowed.size > 0 ? [...borrowed] : undefined;
  return { type: "layout", packages, standardImports: [...standard], projectImports };
}
