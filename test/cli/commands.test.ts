import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { USAGE } from "../../src/cli/usage.ts";
import { Progress } from "../../src/progress/progress.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { BIN, doesit, scratch } from "../support/command.ts";
import { deckText, homeWith, recallCard } from "../support/decks.ts";
import { has } from "../support/needs.ts";
import { PseudoTerminal } from "../support/terminal.ts";

const pathsOf = ({ commands = {} }) => [
  [],
  ...Object.entries(commands).flatMap(([name, child]) => pathsOf(child).map((path) => [name, ...path])),
];

test("every command has help with examples, and there is a version", () => {
  const home = scratch();
  for (const path of pathsOf(USAGE))
    expect(doesit([...path, "--help"], { home })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Examples:\n.*doesit/),
    });
  expect(doesit(["--version"], { home }).stdout).toBe(`${version}\n`);
});

test.each([
  ["stduy", 2, "unknown command 'stduy'"],
  ["study --limit 0", 2, "whole number"],
  ["quiz --time soon", 2, "such as 90s"],
  ["quiz --report out.pdf", 2, ".json or .md"],
  ["cards --is odd", 2, "suspended"],
  ["config retention 1.5", 2, "from 0.7 to 0.99"],
  ["config rollover 24", 2, "from 0 to 23"],
  ["config new-per-day 1,000", 2, "whole number"],
  ["config theme pink", 2, "auto, dark, light, mono"],
  ["config constructor", 2, "no setting"],
  ["completions csh", 2, "bash, zsh or fish"],
  ["config paused nope", 1, "The decks are"],
  ["study nope", 1, "The decks are: go, "],
  ["study go --tag nope", 1, "The tags are: "],
  ["report nope.json", 1, "nope.json: can't read"],
  ["decks add nope", 1, "no such file or folder"],
  ["decks add .", 1, "no deck file here"],
  ["decks remove go", 1, "only an installed deck"],
  ["decks update go", 1, "only a deck from"],
])("`doesit %s` exits %i and says what to do", (line, status, message) => {
  const result = doesit(line.split(" "), { home: scratch(), cwd: scratch() });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/\n +at /);
});

test("cards, due and stats give the promised JSON", () => {
  const home = scratch();
  const [card] = doesit(["cards", "rust", "--json", "--tag", "moves"], { home }).json();
  const text = expect.any(String);
  expect(card).toMatchObject({
    id: text,
    deck: "rust",
    kind: text,
    tags: expect.arrayContaining(["moves"]),
    source: { file: expect.stringMatching(/^[a-z-]+\.md$/) },
    explanation: text,
  });
  expect(card.variants[0]).toMatchObject({
    language: "rust",
    languageVersion: text,
    code: text,
    outcome: { type: text },
  });
  expect(doesit(["due", "go", "--json"], { home }).json()).toMatchObject({ due: 0, new: 10 });
  expect(doesit(["stats", "--json"], { home }).json()).toMatchObject({ reviews: 0, streak: 0 });
});

test("a setting is kept, takes effect, and can be put back", () => {
  const home = scratch();
  doesit(["config", "new-per-day", "3"], { home });
  doesit(["config", "paused", "rust,go"], { home });
  expect(doesit(["due"], { home }).stdout).toBe("0 due, 3 new\n");
  doesit(["config", "new-per-day", "default"], { home });
  doesit(["config", "retention", "85%"], { home });
  expect(doesit(["config", "--json"], { home }).json()).toMatchObject({ "new-per-day": 10, retention: 0.85 });
});

describe("decks", () => {
  const team = deckText("team", [recallCard("a")]);

  test("removing a deck and adding it again keeps its progress", () => {
    const [home, cwd] = [scratch(), scratch({ "team.deck.json": team })];
    const run = (...args) => doesit(args, { home, cwd, input: "?\n" });
    run("decks", "add", ".");
    run("study", "team");
    expect(run("decks", "remove", "team").status).toBe(0);
    expect(run("decks").stdout).not.toContain("team");
    run("decks", "add", "team.deck.json");
    expect(run("due").stdout).toBe("1 due, 0 new\n");
  });

  test("a deck from elsewhere never replaces one of the same name, and can be added under another", () => {
    const [home, first, second] = [scratch(), scratch({ "t.json": team }), scratch({ "t.json": team })];
    doesit(["decks", "add", first], { home });
    expect(doesit(["decks", "add", second], { home })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--name"),
    });
    doesit(["decks", "add", second, "--name", "other"], { home });
    writeFileSync(join(second, "t.json"), deckText("team", [recallCard("a"), recallCard("b")]));
    expect(doesit(["decks", "update"], { home }).stdout).toBe("other: 1 card new.\nteam: up to date.\n");
  });

  test.each([
    ["cut short", team.slice(0, 80), "not valid JSON"],
    ["invalid", team.replace('"recall"', '"poem"'), "damaged at cards.0.kind"],
    ["from a newer release", team.replace('"version":1', '"version":2'), "newer release"],
    ["named by a path", team.replace('"team"', '"../team"'), "damaged at name"],
  ])("a deck that is %s is named, and the others still load", (_, text, message) => {
    const home = scratch({ "decks/team.deck.json": text });
    const { status, stdout, stderr } = doesit(["due"], { home });
    expect([status, stdout]).toEqual([0, "0 due, 30 new\n"]);
    expect(stderr).toMatch(new RegExp(`team.deck.json.*${message}`));
    expect(readFileSync(join(home, "decks/team.deck.json"), "utf8")).toBe(text);
  });

  test.each([
    ["with a byte-order mark", Buffer.from(`\uFEFF${team}`)],
    ["in UTF-16", Buffer.from(`\uFEFF${team}`, "utf16le")],
  ])("a deck file %s reads like a clean one", (_, bytes) => {
    expect(doesit(["due", "t.json"], { home: scratch(), cwd: scratch({ "t.json": bytes }) }).stdout).toBe(
      "0 due, 1 new\n",
    );
  });

  test("a stale or damaged index is made again", () => {
    const home = homeWith([recallCard("a")]);
    const ids = () =>
      doesit(["cards", "mine", "--json"], { home })
        .json()
        .map(({ id }) => id);
    expect(ids()).toEqual(["a"]);
    writeFileSync(join(home, "decks/mine.deck.json"), deckText("mine", [recallCard("b")]));
    expect(ids()).toEqual(["b"]);
    for (const name of readdirSync(join(home, "cache/decks"))) truncateSync(join(home, "cache/decks", name), 200);
    expect(ids()).toEqual(["b"]);
  });
});

describe("optimize", () => {
  test("says so when there is too little history", () => {
    expect(doesit(["optimize"], { home: scratch() })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Too little history"),
    });
  });

  test("keeps parameters that fit a forgetful learner better, and only then", () => {
    const home = scratch();
    const random = seededRandom("forgetful");
    const reviews = Array.from({ length: 150 }, (_, card) =>
      [0, 0.01, 2, 6, 15].map((days) => ({
        deck: "old",
        card: `${card}`,
        at: 1.7e12 + days * 86_400_000,
        rating: random(2) ? 3 : 1,
      })),
    );
    new Progress(home, applyEvent).importReviews(reviews.flat());
    const fit = doesit(["optimize", "--json"], { home }).json();
    expect(fit).toMatchObject({ reviews: 450, kept: true });
    expect(fit.logLossAfter).toBeLessThan(fit.logLossBefore);
    expect(doesit(["optimize"], { home }).stdout).toMatch(/before, .* after\.\nThat is no better/);
    expect(doesit(["config", "--json"], { home }).json().weights).toEqual(fit.weights);
  });
});

describe("completions", () => {
  function shellEnv() {
    const folder = scratch();
    symlinkSync(BIN, join(folder, "doesit"));
    return { ...process.env, HOME: folder, DOESIT_HOME: folder, PATH: `${folder}:${process.env.PATH}` };
  }

  test.for([
    [["bash", "--norc"], ""],
    [["zsh", "-f"], "autoload -U compinit; compinit -u -D; "],
  ])("Tab completes commands, decks and options in %j", async ([shell, setUp], { skip }) => {
    skip(!has(shell[0], "--version"));
    const terminal = new PseudoTerminal(shell, { env: shellEnv(), columns: 200 });
    await terminal.press(`${setUp}eval "$(doesit completions ${shell[0]})"; echo lo''aded\r`, "loaded");
    await terminal.press("doesit stu\t", "doesit study");
    await terminal.press("py\t", "study python");
    expect(await terminal.press("--cr\t", "--cram")).toContain("doesit study python --cram");
    terminal.kill();
  });

  test.skipIf(!has("fish", "--version"))("fish completes a setting's values", () => {
    const script = "doesit completions fish | source; complete -C 'doesit config theme '";
    expect(spawnSync("fish", ["-c", script], { env: shellEnv(), encoding: "utf8" }).stdout).toBe(
      "auto\ndark\nlight\nmono\n",
    );
  });
});
