/** Tools and programs see a copy of a project, never the project. What is not copied can't be read, changed or leaked. */
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, sep } from "node:path";
import { DECK_SUFFIX } from "../deck/format.ts";
import { digest } from "../system/digest.ts";
import { reasonFor, UserError } from "../system/errors.ts";
import type { ProjectPlace } from "./project.ts";

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A real folder and those above it, the nearest first. */
export function foldersAround(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersAround(dirname(folder))];
}

/** The real path of something that a project's file names, if the project may lead there. */
export function reach({ boundary }: ProjectPlace, path: string, namedIn: string): string {
  const real = existsSync(path) ? realpathSync(path) : undefined;
  if (boundary && !isWithin(boundary, real ?? path)) {
    throw new UserError(
      `${namedIn} leads to ${path}, which is outside ${boundary}. A deck may not have that read. If you trust the project, name it with --project.`,
    );
  }
  // A checkout keeps its credentials there.
  if (real?.split(sep).includes(".git"))
    throw new UserError(`${namedIn} leads into .git, which is never read. Mend it.`);
  if (!real) throw new UserError(`${namedIn} names ${path}, which is not there. Check it out, or correct the path.`);
  return real;
}

/** Build output marks itself with this file. */
const CACHE_TAG = "CACHEDIR.TAG";

function isPassedOver(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name.endsWith(DECK_SUFFIX);
}

/**
 * The files below a real folder, sorted and with forward slashes. Hidden names, `node_modules`, decks and build output
 * are left out, and so is a link that leads to one of those or out of `top`.
 */
export function filesIn(root: string, top = root): string[] {
  const visit = (path: string, file: string, ancestors: string[]): string[] => {
    if (!existsSync(path)) return [];
    const real = realpathSync(path);
    const isAstray = !isWithin(root, real) && !isWithin(top, real);
    const steps = relative(isWithin(root, real) ? root : top, real).split(sep);
    if (isAstray || steps.some(isPassedOver) || ancestors.includes(real)) return [];
    const stats = statSync(real);
    if (!stats.isDirectory()) return stats.isFile() ? [file] : [];
    const names = readdirSync(real).sort();
    if (file && names.includes(CACHE_TAG)) return [];
    return names
      .filter((name) => !isPassedOver(name))
      .flatMap((name) => visit(join(real, name), posix.join(file, name), [...ancestors, real]));
  };
  return reading(root, () => visit(root, "", []));
}

/** Copies files from below one folder to below another. Gives a digest of their names and contents. */
export function copyFiles(from: string, files: string[], to: string): string {
  const digests = files.map((file) => {
    const [source, target] = [join(from, file), join(to, file)];
    const content = reading(source, () => readFileSync(source));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content, { mode: statSync(source).mode & 0o100 ? 0o755 : 0o644 });
    return `${file} ${digest(content)}`;
  });
  return digest(digests.join("\n"));
}

/** A file of code, the same in any checkout. Compilers take only UTF-8. */
export function sourceText(path: string): string {
  return reading(path, () => readFileSync(path, "utf8")).replace(/^\ufeff|\r(?=\n)/g, "");
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const where = error instanceof Error && "path" in error ? error.path : path;
    throw new UserError(`${where}: can't read this part of the project: ${reasonFor(error)}. Mend that and try again.`);
  }
}

/** A copy of a project's folders, in which they lie as they do on the disk, so that paths between them still hold. */
export class Mirror {
  private readonly base: string;

  constructor(
    private readonly folder: string,
    paths: string[],
  ) {
    const holdsAll = (top: string): boolean => dirname(top) === top || paths.every((path) => isWithin(top, path));
    let base = paths[0] ?? "";
    while (!holdsAll(base)) base = dirname(base);
    this.base = base;
  }

  /** The same wherever the project is checked out. */
  nameOf(path: string): string {
    return relative(this.base, path).replaceAll(sep, "/");
  }

  copyOf(path: string): string {
    return join(this.folder, this.nameOf(path));
  }

  /** Makes the absolute paths among those that a copied file names lead into the copy. */
  redirect(file: string, named: string[]): void {
    const paths = named.filter(isAbsolute).sort((a, b) => b.length - a.length);
    if (paths.length === 0) return;
    const any = new RegExp(paths.map((path) => path.replace(/[^\w/]/g, "\\$&")).join("|"), "g");
    const text = readFileSync(this.copyOf(file), "utf8");
    writeFileSync(
      this.copyOf(file),
      text.replace(any, (path) => this.copyOf(path)),
    );
  }

  /** What a tool said, with the paths that the user knows. */
  inOwnPaths(text: string): string {
    return text.replaceAll(this.folder, relative(".", this.base) || ".");
  }
}
