/** Every command's arguments, options and examples: the source of both the help and the shell completions. */
import { duration, levels, list, positiveInteger } from "./values.ts";

export interface OptionUsage {
  flags: string;
  help: string;
  parse?: (value: string, earlier: unknown) => unknown;
}

export interface CommandUsage {
  /** The file in commands/ that runs it. */
  bundle: string;
  summary: string;
  arguments?: [name: string, help: string][];
  options?: OptionUsage[];
  examples: string[];
  commands?: Record<string, CommandUsage>;
}

const DECKS: [string, string] = ["[deck...]", "deck names or deck files"];
const JSON_OUTPUT: OptionUsage = { flags: "--json", help: "print JSON" };
const PLAIN: OptionUsage = { flags: "--plain", help: "line by line, for screen readers and pipes" };
const TAG: OptionUsage = { flags: "--tag <tag>", help: "only cards with this tag (repeatable)", parse: list };
const LEVEL: OptionUsage = {
  flags: "--level <n>",
  help: "only cards of this level, 1 to 3 (repeatable)",
  parse: levels,
};
const TRUST: OptionUsage = {
  flags: "--trust",
  help: "where there is no bubblewrap, run programs natively, with no sandbox",
};
const PROJECT: OptionUsage = { flags: "--project <dir>", help: "let programs import this project's own packages" };
const ENCODING: OptionUsage = { flags: "--encoding <name>", help: "code page of text that is not Unicode" };

export const USAGE: CommandUsage = {
  bundle: "home",
  summary: "Learn the sharp edges of Go, Rust, JavaScript, TypeScript and Python from the real toolchains.",
  options: [PLAIN],
  examples: ["doesit", "doesit quiz go-interview --count 10", "doesit generate wiki/ --name team"],
  commands: {
    study: {
      bundle: "study",
      summary: "review the cards that are due",
      arguments: [DECKS],
      options: [
        TAG,
        LEVEL,
        { flags: "--limit <n>", help: "at most this many cards", parse: positiveInteger },
        { flags: "--cram", help: "practise any cards, weakest first, leaving the schedule alone" },
        { flags: "--more", help: "meet ten more new cards, beyond the day's" },
        { flags: "--placement", help: "skip the new cards that you know already" },
        PLAIN,
      ],
      examples: ["doesit study", "doesit study go --tag generics --limit 10", "doesit study rust --cram"],
    },
    quiz: {
      bundle: "quiz",
      summary: "take a scored test",
      arguments: [DECKS],
      options: [
        { flags: "--count <n>", help: "how many questions (default 10)", parse: positiveInteger },
        { flags: "--time <duration>", help: "a countdown, such as 90s or 10m", parse: duration },
        { flags: "--seed <seed>", help: "the same seed and decks give the same quiz" },
        TAG,
        LEVEL,
        { flags: "--report <file>", help: "write the result as .json or .md" },
        PLAIN,
      ],
      examples: ["doesit quiz go-interview --count 20 --time 15m", "doesit quiz team --seed week1 --report me.json"],
    },
    plan: {
      bundle: "plan",
      summary: "set the pace to be ready by a date, or see how the plan stands",
      arguments: [["[deck...]", "deck names"]],
      options: [
        { flags: "--by <date>", help: "the day to be ready on: 2027-01-15, 7d or 3w" },
        { flags: "--clear", help: "end the plan" },
        JSON_OUTPUT,
      ],
      examples: ["doesit plan go go-interview --by 2027-01-15", "doesit plan rust --by 7d", "doesit plan"],
    },
    generate: {
      bundle: "generate",
      summary: "turn documents or lessons into a deck",
      arguments: [["<path...>", "files or folders; - reads stdin"]],
      options: [
        { flags: "--name <name>", help: "name the deck and install it for study" },
        { flags: "--out <file>", help: "only write the deck file" },
        { flags: "--draft <dir>", help: "write the cards as lessons in this folder, to edit and keep" },
        PROJECT,
        { flags: "--language <name>", help: "find cards only in this language (repeatable)", parse: list },
        { flags: "--verbose", help: "list every block that was left out" },
        ENCODING,
        TRUST,
        JSON_OUTPUT,
      ],
      examples: [
        "doesit generate wiki/ --name team",
        "doesit generate wiki/ --project . --draft lessons/",
        "doesit generate lessons/ --out team.deck.json",
      ],
    },
    curate: {
      bundle: "curate",
      summary: "keep, drop or edit drafted cards, one by one",
      arguments: [["<dir>", "a folder from `doesit generate --draft`"]],
      options: [{ flags: "--all", help: "also the cards that were kept or dropped before" }, PROJECT, TRUST, PLAIN],
      examples: ["doesit curate lessons/", "doesit curate lessons/ --all"],
    },
    add: {
      bundle: "add",
      summary: "make a card of one snippet",
      arguments: [["[file]", "the snippet; without one, it is read from stdin or typed in your editor"]],
      options: [
        { flags: "--why <text>", help: "what to show after the answer" },
        { flags: "--deck <name>", help: 'the deck to add it to (default "mine")' },
        { flags: "--language <name>", help: "its language, where that can't be told" },
        PROJECT,
        ENCODING,
        TRUST,
        JSON_OUTPUT,
      ],
      examples: ['doesit add bug.go --why "The slice shares its array."', "pbpaste | doesit add --deck work"],
    },
    check: {
      bundle: "check",
      summary: "judge decks again; fail if an answer changed",
      arguments: [DECKS],
      options: [
        { flags: "--fresh", help: "also fail if a deck is stale against its documents" },
        { flags: "--project <dir>", help: "judge against this checkout of the decks' project" },
        TRUST,
        JSON_OUTPUT,
      ],
      examples: ["doesit check go", "doesit check team.deck.json --fresh"],
    },
    cards: {
      bundle: "cards",
      summary: "browse and search cards",
      arguments: [DECKS],
      options: [
        { flags: "--search <words>", help: "only cards that hold all these words" },
        TAG,
        LEVEL,
        { flags: "--is <status>", help: "new, due, learning, learned, suspended, flagged or leech" },
        { flags: "--suspend", help: "suspend the cards that match" },
        { flags: "--unsuspend", help: "unsuspend the cards that match" },
        PLAIN,
        JSON_OUTPUT,
      ],
      examples: ["doesit cards go --search append", "doesit cards --is flagged --json"],
    },
    decks: {
      bundle: "decks",
      summary: "list, add, update and remove decks",
      options: [JSON_OUTPUT],
      examples: ["doesit decks", "doesit decks add ../team-lessons"],
      commands: {
        add: {
          bundle: "decks-add",
          summary: "install the decks in a file, folder or git repository; runs none of their code",
          arguments: [["<source>", "a deck file, a folder or a git URL"]],
          options: [{ flags: "--name <name>", help: "install a single deck under another name" }],
          examples: ["doesit decks add git@example.com:team/lessons.git", "doesit decks add team.deck.json"],
        },
        update: {
          bundle: "decks-update",
          summary: "fetch added decks again, keeping your progress",
          arguments: [["[deck...]", "deck names"]],
          examples: ["doesit decks update", "doesit decks update team"],
        },
        remove: {
          bundle: "decks-remove",
          summary: "remove decks, keeping your progress",
          arguments: [["<deck...>", "deck names"]],
          examples: ["doesit decks remove team"],
        },
      },
    },
    due: {
      bundle: "due",
      summary: "say in one line what is waiting",
      arguments: [DECKS],
      options: [JSON_OUTPUT],
      examples: ["doesit due", "doesit due go --json"],
    },
    stats: {
      bundle: "stats",
      summary: "show how it is going",
      arguments: [DECKS],
      options: [
        { flags: "--report <file>", help: "write your progress and flags as .json or .md" },
        PLAIN,
        JSON_OUTPUT,
      ],
      examples: ["doesit stats", "doesit stats rust --json", "doesit stats team --report progress.json"],
    },
    import: {
      bundle: "import",
      summary: "make a deck from Anki, CSV or Markdown",
      arguments: [["<file>", ".apkg, .colpkg, .csv, .tsv, .txt, .md, or a folder of Markdown"]],
      options: [
        { flags: "--name <name>", help: "the deck's name (default: the file's)" },
        { flags: "--columns <front,back>", help: "a table's two columns, by name or number", parse: list },
        { flags: "--separator <name>", help: "tab, comma, semicolon, pipe, colon or space" },
        ENCODING,
        JSON_OUTPUT,
      ],
      examples: ["doesit import algorithms.apkg", "doesit import terms.csv --name terms"],
    },
    export: {
      bundle: "export",
      summary: "write decks for Anki or a spreadsheet",
      arguments: [DECKS],
      options: [
        { flags: "--out <file>", help: "the file to write; its extension picks the format" },
        { flags: "--history", help: "write the review history as CSV instead of the cards" },
      ],
      examples: ["doesit export go --out go.apkg", "doesit export --history --out reviews.csv"],
    },
    report: {
      bundle: "report",
      summary: "sum a team's reports: mastery, misses and flags",
      arguments: [["<file...>", "reports from `doesit quiz --report` or `doesit stats --report`"]],
      options: [JSON_OUTPUT],
      examples: ["doesit report reports/*.json"],
    },
    config: {
      bundle: "config",
      summary: "show or change settings",
      arguments: [
        ["[setting]", "the setting to show or change"],
        ["[value]", 'its new value, or "default"'],
      ],
      options: [JSON_OUTPUT],
      examples: ["doesit config", "doesit config retention 0.85", "doesit config theme default"],
    },
    optimize: {
      bundle: "optimize",
      summary: "fit FSRS to your own history",
      options: [JSON_OUTPUT],
      examples: ["doesit optimize"],
    },
    completions: {
      bundle: "completions",
      summary: "print a completion script for your shell",
      arguments: [
        ["<shell>", "bash, zsh or fish"],
        ["[word...]", "for the script's use: the command line to complete"],
      ],
      examples: ["source <(doesit completions bash)", "doesit completions fish | source"],
    },
  },
};
