import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../system/files.ts";
import { decode } from "../../text/decode.ts";

/** Text from an editor that could not yet go into a lesson. It waits in a hidden file, which is read as no document. */
export class Unfinished {
  readonly path: string;

  constructor(folder: string, name: string) {
    this.path = join(folder, `.unfinished-${name}.txt`);
  }

  read(): string | undefined {
    return existsSync(this.path) ? decode(readFileSync(this.path))?.text : undefined;
  }

  keep(text: string): void {
    writeWhole(this.path, text);
  }

  discard(): void {
    rmSync(this.path, { force: true });
  }
}
