import { setFlagsFromString } from "node:v8";
import { type ImportOptions, importFile } from "../../exchange/import.ts";
import { summaryText } from "../../exchange/summary.ts";
import { userFolders } from "../../system/folders.ts";
import { count } from "../../text/count.ts";
import { openProgress } from "../library.ts";
import { say, sayJson, warn } from "../output.ts";

/**
 * V8 lets the heap grow to four times what is in use before it collects, and a large import is mostly garbage.
 * The default comes back afterwards, since a code cache is valid only under the flags that it was written with.
 */
async function withTightHeap<T>(work: () => Promise<T>): Promise<T> {
  setFlagsFromString("--heap-growing-percent=20");
  try {
    return await work();
  } finally {
    setFlagsFromString("--heap-growing-percent=0");
  }
}

export async function run(path: string, options: ImportOptions & { json?: boolean }): Promise<void> {
  const result = await withTightHeap(() =>
    importFile(path, options, { home: userFolders().home, progress: openProgress(), notify: warn }),
  );
  if (options.json) sayJson(result);
  else say("deck" in result ? summaryText(result) : `Replayed ${count(result.reviews, "new review")}.`);
}
