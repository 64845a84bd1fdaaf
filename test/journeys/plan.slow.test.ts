import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { clockAt } from "../support/clock.ts";
import { doesit, scratch } from "../support/command.ts";
import { BUILT_IN, builtIn, cardsOfKind, cardThat, deckText, homeWith, recallCard } from "../support/decks.ts";
import { hasSandbox } from "../support/needs.ts";
import { giveUp, open, QUESTION, VERDICT } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

const recallCards = (length) => Array.from({ length }, (_, index) => recallCard(`c${index}`));
const on = (day) => clockAt(`2026-06-${day}T12:00Z`);

test("a plan sets the pace of a paused deck, re-plans after a missed day, and ends by itself", async () => {
  const home = homeWith(recallCards(60));
  const run = (day, line, input) => doesit(line.split(" "), { home, env: on(day), input });
  run("01", `config paused mine,${BUILT_IN}`);
  expect(run("01", "plan mine --by 2026-06-07 --json").json()).toMatchObject({
    by: "2026-06-07",
    daysLeft: 6,
    new: 15,
  });
  expect(run("01", "due").stdout).toMatch(
    /^0 due, 15 new; 6 days to go, on track, \d+ min a day, 9\d% recall on the day\n$/,
  );
  run("01", "study", "\n3\n".repeat(15));
  expect(run("03", "due --json").json()).toMatchObject({ new: 23, plan: { onTrack: false, seen: 15 } });
  const terminal = open([], { home, env: on("03") });
  expect(await terminal.see("Plan: mine by 2026-06-07")).toMatch(/4 days to go, behind.* min a day, \d+% recall/);
  expect(run("08", "due --json").json()).toMatchObject({ due: 0, new: 0, plan: null });
  expect(run("03", "plan --clear").stdout).toContain("cleared");
  expect(run("03", "plan --json").json()).toBeNull();
});

test.each([
  ["plan go --by 2026-02-30", 2, "Give a date such as"],
  ["plan go --by 2026-06-01", 2, "from 2026-06-02"],
  ["plan go", 2, "with --by"],
  ["plan --by 7d", 2, "Name the decks"],
  ["plan t.json --by 7d", 1, "needs an installed deck"],
  ["study --level 4", 2, "1, 2 or 3"],
  ["cards --suspend", 2, "every card"],
  ["pln", 2, 'Did you mean "plan"?'],
  ["study rsut", 1, 'Did you mean "rust"?'],
  ["study t.json --tag mpas", 1, 'Did you mean "maps"?'],
  ["study lesson.md", 1, "`doesit generate lesson.md --name lesson`"],
  ["study book.pdf", 1, "this is a PDF"],
])("`doesit %s` exits %i and says what to do", (line, status, message) => {
  const deck = deckText("t", [recallCard("a", { tags: ["maps"] })]);
  const cwd = scratch({ "t.json": deck, "lesson.md": "## A card\n", "book.pdf": "%PDF-1.7\n\0\0\x01" });
  const result = doesit(line.split(" "), { home: scratch(), cwd, env: on("01") });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("a level narrows what is studied, browsed and suspended", () => {
  const home = scratch({
    "decks/mine.deck.json": deckText(
      "mine",
      [1, 2, 3].map((level) => recallCard(`l${level}`, { level })),
    ),
  });
  expect(doesit(["study", "--level", "3"], { home }).stdout).toMatch(/Card 1 of 1.*Front of l3/s);
  expect(doesit(["cards", "mine", "--level", "1,2", "--suspend"], { home }).stdout).toBe("Suspended 2 cards.\n");
  expect(doesit(["due"], { home }).stdout).toBe("0 due, 1 new\n");
});

test("when the day's cards are done, a key brings ten more", async () => {
  const home = homeWith(recallCards(12));
  doesit(["config", "new-per-day", "0"], { home });
  const terminal = open(["study"], { home });
  await terminal.see("Press n for 10 more new cards");
  await terminal.press("n", /new.*1\/10/);
});

test("a placement round on the screen keeps a known card out of the new ones", async () => {
  const card = cardThat("compiles", "compiles");
  const [variant] = card.variants;
  const home = homeWith([{ ...card, variants: [variant, { ...variant, code: `${variant.code}\n` }] }]);
  const terminal = open(["study", "--placement"], { home });
  await terminal.see("two programs");
  await terminal.press(KEYS.enter, QUESTION);
  await terminal.press("y");
  await terminal.press("y", "You know 1 card already");
  await terminal.exit("q");
  expect(doesit(["due"], { home }).stdout).toBe("nothing due\n");
});

test("quizzes are kept and drilled, and their misses come though the deck is paused", async () => {
  const home = homeWith(cardsOfKind("compiles", 3));
  doesit(["config", "paused", `mine,${BUILT_IN}`], { home });
  const terminal = open(["quiz", "mine"], { home });
  await terminal.see(QUESTION);
  for (const next of ["2/3", "3/3", "Score: 0 of 3"]) await giveUp(terminal, next);
  await terminal.press("a", "Added to today's review");
  await terminal.press("w", "practice");
  await terminal.exit(KEYS.ctrlC);
  const interrupted = open(["quiz", "mine"], { home });
  await interrupted.see(QUESTION);
  await giveUp(interrupted, "2/3");
  await interrupted.exit(KEYS.ctrlC);
  expect(doesit(["stats", "--json"], { home }).json()).toMatchObject({
    reviews: 0,
    weakest: ["sample"],
    quizzes: [3, 1].map((answered) => ({ decks: ["mine"], correct: 0, total: 3, answered })),
  });
  expect(doesit(["study"], { home, input: "?\n" }).stdout).toContain("Card 1 of 3 (mine)");
  expect(doesit(["due"], { home }).stdout).toBe("3 due, 0 new\n");
  const stats = open(["stats"], { home });
  expect(await stats.see("Quizzes: 2")).toMatch(/Streak.*↓ \d+ more.*Weakest areas: sample/s);
  await stats.press("w", QUESTION);
  await giveUp(stats, VERDICT);
});

test("a later built-in deck is announced, and joins the review only from the picker, which fits the screen", async () => {
  const home = scratch();
  const later = BUILT_IN.filter((name) => !["go", "go-interview", "rust"].includes(name));
  const first = open([], { home });
  const picker = await first.see("Pick the decks");
  expect(picker).not.toMatch(/\d+ more/);
  for (const name of BUILT_IN) expect(picker).toContain(`] ${name} `);
  expect(picker).toMatch(/Go +❯ \[x\] go .*Rust +\[ \] rust /s);
  doesit(["config", "paused", "go-interview,rust"], { home });
  const counted = BUILT_IN.filter((name) => !later.includes(name)).flatMap((name) => builtIn(name).cards);
  expect(doesit(["stats", "--json"], { home }).json().cards.total).toBe(counted.length);
  const terminal = open([], { home });
  const before = await terminal.see("Press Enter to study 10 cards");
  for (const name of later) expect(/New decks?: (.*)Press\sp/s.exec(before)[1]).toContain(name);
  await terminal.press("p", "Pick the decks");
  await terminal.press("k ", /❯ \[x\] (?!go )/);
  expect(await terminal.press(KEYS.enter, "Press Enter to study 20 cards")).not.toContain("New deck");
});

test("the frame that is painted before Ink loads is the one that Ink draws", async () => {
  const terminal = open(["study"], { home: homeWith(cardsOfKind("compiles", 1)) });
  const first = await terminal.see(QUESTION);
  await terminal.press("?", "Keys");
  expect(await terminal.press(KEYS.esc, QUESTION)).toBe(first);
});

// Permissions do not bind root, for whom the folder is mounted read-only instead.
const isRoot = process.getuid?.() === 0;
test.skipIf(isRoot ? !hasSandbox : process.platform === "win32")(
  "a read-only installation keeps its compiled code in the user's cache",
  () => {
    const [root, home] = [scratch(), scratch()];
    for (const part of ["bin", "package.json", "dist/launch.cjs", "dist/program.js", "dist/due.js"]) {
      cpSync(join(import.meta.dirname, "../..", part), join(root, part), { recursive: true });
    }
    chmodSync(join(root, "dist"), 0o555);
    const [command, ...args] = isRoot ? ["bwrap", "--dev-bind", "/", "/", "--ro-bind", root, root] : ["env"];
    const env = { ...process.env, DOESIT_HOME: home };
    const { status } = spawnSync(command, [...args, process.execPath, join(root, "bin/doesit.cjs"), "due"], { env });
    chmodSync(join(root, "dist"), 0o755);
    expect([status, readdirSync(join(home, "cache/code")).length]).toEqual([0, 2]);
  },
);
