/** Reads a command line as usage.ts declares it. */
import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { didYouMean } from "../text/suggest.ts";
import type { Load } from "./program.ts";
import { type CommandUsage, USAGE } from "./usage.ts";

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

export async function runCommandLine(argv: string[], load: Load): Promise<void> {
  const program = new Command("doesit")
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError("Add --help for usage and examples.");
  try {
    rejectUnknownCommand(define(program, USAGE, load).helpCommand(true), argv.slice(2));
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
