import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { errorCode, isUserError, reasonFor } from "../system/errors.ts";
import { didYouMean } from "../text/suggest.ts";
import { warn } from "./output.ts";
import { type CommandUsage, USAGE } from "./usage.ts";

/** What each file in commands/ exports. It gets its arguments, then its options. */
export type Run = (...values: unknown[]) => Promise<void> | void;
type Load = (bundle: string) => Promise<Run>;

function define(command: Command, usage: CommandUsage, load: Load): Command {
  command.description(usage.summary);
  for (const [name, help] of usage.arguments ?? []) command.argument(name, help);
  for (const { flags, help, parse } of usage.options ?? []) {
    const option = new Option(flags, help);
    command.addOption(parse ? option.argParser(parse) : option);
  }
  command.addHelpText("after", `\nExamples:\n${usage.examples.map((line) => `  ${line}`).join("\n")}`);
  command.action(async () => (await load(usage.bundle))(...command.processedArgs, command.opts()));
  for (const [name, child] of Object.entries(usage.commands ?? {})) define(command.command(name), child, load);
  return command;
}

/** A command that has both an action and subcommands would call a mistyped subcommand an excess argument. */
function rejectUnknownCommand(command: Command, words: string[]): void {
  const [word, ...rest] = words;
  if (!word || word.startsWith("-") || word === "help" || command.commands.length === 0) return;
  const child = command.commands.find((candidate) => candidate.name() === word);
  const names = command.commands.map((candidate) => candidate.name());
  if (!child)
    command.error(`error: unknown command '${word}'.${didYouMean(word, names)} The commands are: ${names.join(", ")}.`);
  rejectUnknownCommand(child, rest);
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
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
  const program = new Command("doesit")
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError("Add --help for usage and examples.");
  try {
    rejectUnknownCommand(define(program, USAGE, load).helpCommand(true), argv.slice(2));
    await program.parseAsync(argv);
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}
