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
  const areImportedBy = (code: string): boolean =>
    parse(code, specifiersIn).some((name) => !name.startsWith(".") && !isBuiltin(name));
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
    declarationsOf: async (code): Promise<Declaration[]> => (areImportedBy(code) ? (await ask(code)).declarations : []),
  };
}

function importOf(code: string, root: string): string | undefined {
  try {
    const names = ownFolders(root).flatMap((folder) => readManifest(folder).name ?? []);
    return names.find((name) =>
      ['"', "'"].some((quote) => [quote, "/"].some((end) => code.includes(quote + name + end))),
    );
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
