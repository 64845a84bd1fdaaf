/** Which of a project's files can be imported, and by what name. */
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { namesIn } from "../../../system/files.ts";
import { decode } from "../../../text/decode.ts";
import { filesIn } from "../../project-files.ts";
import { isEnvironment } from "./environment.ts";

const USUAL_FOLDERS = ["src", "lib", "python"];
/** Beside a project's packages, these are for building, testing or describing it. */
const NOT_LIBRARY = /^(build|dist|docs?|examples?|tests?|scripts|__pycache__|(setup|conftest|noxfile|test_\w+)\.py)$/;

/** The folders that a project's own modules are imported from. */
export function sourceFolders(root: string): string[] {
  const inner = USUAL_FOLDERS.map((name) => join(root, name));
  return [
    ...inner.filter(
      (folder) =>
        lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() && !existsSync(join(folder, "__init__.py")),
    ),
    root,
  ];
}

/** The modules of a folder and the files of its packages, data included. `others` are folders that have their own turn. */
export function libraryIn(folder: string, others: string[]): string[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    const isPackage = existsSync(join(path, "__init__.py"));
    if (!/^\w+(\.py|\..*\.so)?$/.test(name) || others.includes(path) || isEnvironment(path)) return [];
    if (name === "node_modules" || (NOT_LIBRARY.test(name) && (!isPackage || name.startsWith("test")))) return [];
    const stats = lstatSync(path);
    if (!stats.isDirectory()) return stats.isFile() && name.includes(".") ? name : [];
    const files = filesIn(path, folder).filter((file) => !file.includes("__pycache__/"));
    return files.some((file) => file.endsWith(".py")) ? files.map((file) => `${name}/${file}`) : [];
  });
}

/** A module's text, in the encoding that it declares on one of its first two lines. */
export function textOf(path: string): string {
  const bytes = readFileSync(path);
  const declared = /^(?:.*\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(bytes.toString("latin1", 0, 400))?.[1];
  return decode(bytes, declared)?.text ?? "";
}

/** `shop.cart` for `shop/cart.py` or `shop/cart/__init__.py`. */
export function moduleOf(file: string): string | undefined {
  return /^([\w/]+?)(\/__init__)?\.py$/.exec(file)?.[1]?.replaceAll("/", ".");
}

export function fileOf(module: string, folders: string[]): string | undefined {
  if (!/^\w+(\.\w+)*$/.test(module)) return undefined;
  const paths = folders.map((folder) => join(folder, ...module.split(".")));
  return paths.flatMap((path) => [join(path, "__init__.py"), `${path}.py`]).find((path) => existsSync(path));
}
