/** An npm package or workspace, for JavaScript and TypeScript alike. */
import { isBuiltin } from "node:module";
import { isUserError } from "../../../system/errors.ts";
import { splitTxtar } from "../../../text/txtar.ts";
import type { Sandbox } from "../../job.ts";
import type { Toolchain } from "../../language.ts";
import type { Declaration, Project, ProjectKind, ProjectSite } from "../../project.ts";
import { parserFor } from "../../syntax.ts";
import { describe } from "../../typescript/compiler.ts";
import { STANDARD } from "../globals.ts";
import { specifiersIn } from "../hazards.ts";
import { freeNamesIn } from "../names.ts";
import type { Packages } from "../node.ts";
import { copyPackages } from "./copy.ts";
import { documentsIn } from "./documents.ts";
import { ownFolders, readManifest } from "./manifest.ts";

type Opener = (sandbox: Sandbox, packages: Packages) => Promise<Toolchain>;

async function open(site: ProjectSite, extension: "js" | "ts", openToolchain: Opener): Promise<Project> {
  const parse = await parserFor("typescript");
  const { folder, names, digest } = copyPackages(site);
  const packagesIn = (code: string): string[] =>
    parse(code, specifiersIn).filter((name) => !name.startsWith(".") && !isBuiltin(name));
  const areImportedBy = (code: string): boolean => packagesIn(code).length > 0;
  const ask = (code: string): ReturnType<typeof describe> =>
    describe({ files: splitTxtar(code, `main.${extension}`), packages: folder }, names);
  const { exports } = await ask(names.map((name) => `import "${name}";`).join("\n"));
  return {
    digest,
    toolchain: await openToolchain(site.sandbox, { folder, areImportedBy }),
    withImports(code): string {
      const free = parse(code, (root) => freeNamesIn(root).map(({ text }) => text));
      // A script can't import, and several files each have their own imports.
      if (free.includes("require") || splitTxtar(code, "").length > 1) return code;
      const missing = [...new Set(free)].filter((name) => !STANDARD.has(name)).sort();
      const imports = names.flatMap((from) => {
        const own = missing.filter((name) => names.find((each) => exports[each]?.includes(name)) === from);
        return own.length > 0 ? `import { ${own.join(", ")} } from "${from}";\n` : [];
      });
      return imports.length > 0 ? `${imports.join("")}\n${code}` : code;
    },
    async declarationsOf(code): Promise<Declaration[]> {
      const imported = [...new Set(packagesIn(code))].filter(Boolean);
      const declarations = imported.length > 0 ? (await ask(code)).declarations : [];
      return declarations.length > 0 ? declarations : imported.map((name) => ({ signature: `import "${name}"` }));
    },
  };
}

/** It reads the text, since a block may be a session or a fragment that does not parse. */
function importOf(code: string, root: string): string | undefined {
  const loads = code.matchAll(/(?<![\w.])(?:from|import|(?:import|require)\s*\()\s*["']([^"'\n]+)["']/g);
  const specifiers = [...loads].flatMap(([, specifier = ""]) => (isBuiltin(specifier) ? [] : `${specifier}/`));
  try {
    const names = ownFolders(root)
      .map(readManifest)
      .flatMap(({ name, dependencies = {} }) => [...(name ? [name] : []), ...Object.keys(dependencies)]);
    return names.find((name) => specifiers.some((specifier) => specifier.startsWith(`${name}/`)));
  } catch (error) {
    if (isUserError(error)) return undefined;
    throw error;
  }
}

export function npmProjects(extension: "js" | "ts", openToolchain: Opener): ProjectKind {
  return {
    title: "an npm package",
    manifests: ["package.json"],
    open: (site) => open(site, extension, openToolchain),
    documentsIn: (root) => documentsIn(root, new RegExp(`\\.[cm]?${extension}$`)),
    importOf,
  };
}
