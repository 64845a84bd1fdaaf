import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { reasonFor } from "../../../system/errors.ts";
import { decode } from "../../../text/decode.ts";
import type { Include } from "./element.ts";

const LARGEST_BYTES = 2 ** 20;

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Reads the files that documents include, but never one outside the folders given: a document is not trusted. */
export class Includes {
  /** The text of each file that was included, by its real path. */
  readonly files = new Map<string, string>();
  private readonly folders: string[];

  /** A file that is named alone may include from its own folder. */
  constructor(paths: string[]) {
    const named = paths.filter((path) => path !== "-" && !statSync(path).isFIFO());
    this.folders = named.map((path) => realpathSync(statSync(path).isDirectory() ? path : dirname(path)));
  }

  from(document: string): Include {
    return (written): ReturnType<Include> => {
      try {
        const path = resolve(realpathSync(dirname(document)), written);
        const isAllowed = (each: string): boolean => this.folders.some((folder) => isInside(folder, each));
        const real = isAllowed(path) ? realpathSync(path) : path;
        if (!isAllowed(real)) return { problem: "is outside the folders given; name its folder too" };
        const stats = statSync(real);
        if (!stats.isFile()) return { problem: "is not an ordinary file" };
        if (stats.size > LARGEST_BYTES) return { problem: "is over 1 MB" };
        const text = decode(readFileSync(real))?.text;
        if (text === undefined) return { problem: "is not text" };
        this.files.set(real, text);
        return { text };
      } catch (error) {
        return { problem: `can't be read: ${reasonFor(error)}` };
      }
    };
  }

  has(path: string): boolean {
    return (
      this.files.size > 0 &&
      statSync(path, { throwIfNoEntry: false })?.isFile() === true &&
      this.files.has(realpathSync(path))
    );
  }
}
