import { type ImportOptions, importFile } from "../../exchange/import.ts";
import { summaryText } from "../../exchange/summary.ts";
import { userFolders } from "../../system/folders.ts";
import { count } from "../../text/count.ts";
import { openProgress } from "../library.ts";
import { say, sayJson, warn } from "../output.ts";

export async function run(path: string, options: ImportOptions & { json?: boolean }): Promise<void> {
  const result = await importFile(path, options, { home: userFolders().home, progress: openProgress(), notify: warn });
  if (options.json) sayJson(result);
  else say("deck" in result ? summaryText(result) : `Replayed ${count(result.reviews, "new review")}.`);
}
