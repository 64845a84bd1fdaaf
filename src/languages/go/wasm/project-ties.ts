import type { Parse } from "../../syntax.ts";
import type { Layout } from "../packages.ts";
import { type Listed, type ProjectPackages, textsOf } from "../project/packages.ts";
import { platformTieIn } from "./portability.ts";

export type BothTargets = [linux: ProjectPackages, wasm: ProjectPackages];

/** A run that reaches the world through these is stopped, so naming them does no harm. */
const WATCHED = ["os", "time", "path/filepath"];

/** What ties the packages that a program imports from a project to their platform, as a clause that follows "it". */
export async function projectTieOf(
  { projectImports }: Layout,
  project: BothTargets,
  parse: Parse,
): Promise<string | undefined> {
  if (!projectImports) return undefined;
  const [linux, wasm] = await Promise.all(project.map((packages) => packages.closureOf(projectImports)));
  if (!Array.isArray(linux) || !Array.isArray(wasm)) return "imports a package that WebAssembly does not have";
  const filesOf = ({ ImportPath, GoFiles, SFiles }: Listed): string => JSON.stringify([ImportPath, GoFiles, SFiles]);
  const ported = new Set(wasm.map(filesOf));
  for (const listed of linux) {
    const tie = ported.has(filesOf(listed))
      ? textsOf(listed, listed.GoFiles)
          .map((text) =>
            parse(text, (root) =>
              platformTieIn(root, listed.Imports?.filter((path) => path === "reflect") ?? [], WATCHED),
            ),
          )
          .find(Boolean)
      : "has files for one platform only";
    if (tie) return `needs ${listed.ImportPath}, which ${tie}`;
  }
  return undefined;
}
