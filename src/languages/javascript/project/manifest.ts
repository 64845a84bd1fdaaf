import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { reasonFor, UserError } from "../../../system/errors.ts";

const PACKAGE_NAME = /^(@\w[\w.-]*\/)?\w[\w.-]*$/;
const packages = z.optional(z.record(z.string().check(z.regex(PACKAGE_NAME)), z.string()));
const patterns = z.array(z.string());
const manifestSchema = z.object({
  name: z.optional(z.string().check(z.regex(PACKAGE_NAME))),
  main: z.optional(z.unknown()),
  exports: z.optional(z.unknown()),
  dependencies: packages,
  optionalDependencies: packages,
  peerDependencies: packages,
  workspaces: z.optional(z.union([patterns, z.object({ packages: z.optional(patterns) })])),
});

export type Manifest = z.infer<typeof manifestSchema>;

export function readManifest(folder: string): Manifest {
  const path = join(folder, "package.json");
  try {
    const { data, error } = manifestSchema.safeParse(JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")));
    if (data) return data;
    throw new Error(`its "${error.issues[0]?.path.join(".")}" is not as npm wants it`);
  } catch (error) {
    throw new UserError(`${path}: can't read this: ${reasonFor(error)}. Mend it and try again.`);
  }
}

/** The folders of a project's own packages: its workspaces, or else itself. */
export function ownFolders(root: string): string[] {
  const { workspaces } = readManifest(root);
  const members = ((Array.isArray(workspaces) ? workspaces : workspaces?.packages) ?? []).flatMap((pattern) => {
    const parent = join(root, pattern.replace(/\*+$/, ""));
    if (!pattern.endsWith("*")) return [parent];
    return existsSync(parent)
      ? readdirSync(parent)
          .sort()
          .map((name) => join(parent, name))
      : [];
  });
  const packages = members.filter((folder) => existsSync(join(folder, "package.json")));
  return packages.length > 0 ? packages : [root];
}

/** The file that importing a package loads. */
export function entryOf({ main, exports }: Manifest): string | undefined {
  const within = (target: unknown): unknown => {
    if (typeof target !== "object" || target === null) return target;
    const condition = Object.entries(target).find(([key]) => [".", "node", "import", "default"].includes(key));
    return within(condition?.[1]);
  };
  const entry = within(exports ?? main);
  return typeof entry === "string" ? entry : undefined;
}
