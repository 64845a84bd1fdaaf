import { errorCode, isUserError, reasonFor } from "../system/errors.ts";
import { warn } from "./output.ts";

/** What each file in commands/ exports. It gets its arguments, then its options. */
export type Run = (...values: unknown[]) => Promise<void> | void;
export type Load = (bundle: string) => Promise<Run>;

/** These are run many times a day and take only deck names, so without an option they skip loading the parser. */
const EVERYDAY = ["study", "due"];

function exitCodeFor(error: unknown): number {
  if (isUserError(error)) {
    warn(`doesit: ${error.message}`);
    return error.exitCode;
  }
  const where = error instanceof Error && "path" in error ? `${error.path}: ` : "";
  warn(`doesit: ${where}${reasonFor(error)}. If this looks like a bug, set DOESIT_DEBUG=1 for details to report.`);
  if (process.env.DOESIT_DEBUG) console.error(error);
  return 1;
}

export async function run(argv: string[], load: Load): Promise<void> {
  process.on("uncaughtException", (error) => {
    // A reader such as `head` closing the pipe is no failure.
    process.exit(errorCode(error) === "EPIPE" ? 0 : exitCodeFor(error));
  });
  const [command, ...words] = argv.slice(2);
  try {
    if (command === undefined) await (await load("home"))({});
    else if (EVERYDAY.includes(command) && !words.some((word) => word.startsWith("-")))
      await (await load(command))(words, {});
    else await (await import("./command-line.ts")).runCommandLine(argv, load);
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}
