/** The files of a program, and the folder that it is run in. */
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type ArchiveFile, splitTxtar } from "../../text/txtar.ts";
import { type NoOutcome, noOutcome } from "../language.ts";

const PLAIN_NAME = /^(?!node_modules\/)([\w-]+\/)?[\w-]+(\.d)?\.[cm]?[jt]s$/;

/** The file that is run comes first: the one called main, or else the first. */
export function filesOf(code: string, extension: "js" | "ts"): ArchiveFile[] | NoOutcome {
  const files = splitTxtar(code, `main.${extension}`);
  const odd = files.find(
    ({ name }, index) =>
      !PLAIN_NAME.test(name) || !name.endsWith(extension) || files.findIndex((each) => each.name === name) < index,
  );
  if (odd)
    return noOutcome("unsupported", `has a file called ${odd.name}, where each needs a name like lib.${extension}`);
  const isMain = ({ name }: ArchiveFile): number => Number(/^main\.[cm]?[jt]s$/.test(name));
  return files.toSorted((a, b) => isMain(b) - isMain(a));
}

/** Writes files that the sandbox's user can read, whatever the umask is. */
export function writeFiles(folder: string, files: Pick<ArchiveFile, "name" | "text">[]): void {
  for (const { name, text } of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    for (let inner = dirname(name); inner !== "."; inner = dirname(inner)) chmodSync(join(folder, inner), 0o755);
    writeFileSync(path, text);
    chmodSync(path, 0o644);
  }
}
