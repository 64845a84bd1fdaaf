import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, doesit, scratch } from "../support/command.ts";
import { cardThat, homeWith, recallCard } from "../support/decks.ts";
import { open, QUESTION, VERDICT } from "../support/screen.ts";
import { KEYS, PseudoTerminal } from "../support/terminal.ts";

const [yes, prints] = [cardThat("compiles", "compiles"), cardThat("prints", "prints")];
const reviews = (home) => doesit(["stats", "--json"], { home }).json().reviews;

async function asking(cards, options) {
  const home = homeWith(cards);
  const terminal = open(["study", "mine"], { home, ...options });
  await terminal.see(QUESTION);
  return { home, terminal };
}

function expectGivenBack({ emulator, raw }) {
  expect(emulator.buffer.active.type).toBe("normal");
  expect(emulator.modes).toMatchObject({ bracketedPasteMode: false, wraparoundMode: true });
  expect(raw.lastIndexOf("\x1b[?25h")).toBeGreaterThan(raw.lastIndexOf("\x1b[?25l"));
}

test.each([
  ["Ctrl-C", 130],
  ["SIGTERM", 143],
  ["SIGHUP", 129],
])("%s at the reveal keeps the answer and gives the terminal back", async (how, status) => {
  const { home, terminal } = await asking([yes, prints]);
  await terminal.press("y", VERDICT);
  expect(terminal.emulator.buffer.active.type).toBe("alternate");
  if (how !== "Ctrl-C") terminal.kill(how);
  expect(await terminal.exit(how === "Ctrl-C" ? KEYS.ctrlC : "")).toBe(status);
  expectGivenBack(terminal);
  expect(reviews(home)).toBe(1);
});

test("a terminal that goes away ends the session and keeps the answer", async () => {
  const { home, terminal } = await asking([yes, prints]);
  await terminal.press("y", VERDICT);
  terminal.child.destroy();
  expect(await terminal.exit()).toBe(129);
  expect(reviews(home)).toBe(1);
});

test("a crash keeps the answer, gives the terminal back and shows no stack trace", async () => {
  const folder = scratch({ "crash.cjs": 'process.on("SIGUSR2", () => { throw new Error("out of cheese"); });' });
  const { home, terminal } = await asking([yes, prints], {
    env: { NODE_OPTIONS: `--require ${join(folder, "crash.cjs")}` },
  });
  await terminal.press("y", VERDICT);
  terminal.kill("SIGUSR2");
  expect(await terminal.exit()).toBe(1);
  expectGivenBack(terminal);
  expect(terminal.text).toContain("doesit: out of cheese");
  expect(terminal.text).not.toContain(" at ");
  expect(reviews(home)).toBe(1);
});

test("an answer that can't be saved is never acknowledged, and the shell gets its line editing back", async () => {
  const script = `(ulimit -f 0; exec "$@"); stty -a`;
  const terminal = new PseudoTerminal(["sh", "-c", script, "sh", process.execPath, BIN, "study", "mine"], {
    env: { DOESIT_HOME: homeWith([yes]) },
    columns: 200,
  });
  await terminal.see(QUESTION);
  await terminal.exit("y");
  expectGivenBack(terminal);
  expect(terminal.raw).not.toContain("Right.");
  expect(terminal.text).toMatch(/your last answer was not saved[\s\S]* icanon/);
});

test("keys typed ahead, pastes and unknown sequences do not answer the next card", async () => {
  const { home, terminal } = await asking([prints, yes, { ...yes, id: "third" }]);
  await terminal.press("\x1b[200~1\r2\x1b[201~", "❯ 1 2");
  await terminal.press("zz\x7f\x7f3\r\ry\ry\r", VERDICT);
  expect(terminal.text).toMatch(/Typed +1 23/);
  await terminal.press("\ry\ry", "Does this compile?");
  terminal.child.write("\r");
  terminal.child.write("\x1b[200~y\ry\x1b[201~\x1b[25;5~\x1b[1;2y\x1by");
  await terminal.press("?", "Press one to use it");
  await terminal.exit(KEYS.ctrlC);
  expect(reviews(home)).toBe(1);
});

test("it follows a resize, and asks politely for room when there is too little", async () => {
  const { home, terminal } = await asking([yes]);
  for (const [columns, rows] of [
    [200, 60],
    [60, 20],
    [80, 24],
  ]) {
    terminal.resize(columns, rows);
    await terminal.see(
      (text) => text.includes("y yes") && new RegExp(`^ +─{${Math.min(160, columns - 2)}}$`, "m").test(text),
    );
    expect(terminal.text.match(/Does this compile/g)).toHaveLength(1);
  }
  terminal.resize(40, 10);
  await terminal.see("too small");
  expect(await terminal.exit("yq")).toBe(0);
  expect(terminal.raw).not.toContain("\x1b[3J");
  expect(reviews(home)).toBe(0);
});

test("it paints with CI=true and DEV=true, in colour unless NO_COLOR is set", async () => {
  const colours = async (env) => /\[(3\d|9\d)[;m]/.test((await asking([yes], { env })).terminal.raw);
  expect(await colours({ CI: "true", DEV: "true" })).toBe(true);
  expect(await colours({ NO_COLOR: "1" })).toBe(false);
});

test("escapes in a deck are shown as text, on screen and in every listing", async () => {
  const attack = "\x1b]0;owned\x07\x9b2J";
  const card = recallCard(`id${attack}`, {
    front: `世界${attack}`,
    back: attack,
    title: attack,
    link: attack,
    source: { file: attack, line: 1 },
  });
  const { home, terminal } = await asking([card]);
  await terminal.press(" ", "How well");
  expect(terminal.text).toContain("\\x1b]0;owned\\x07\\x9b2J");
  const outputs = [
    ["study", "mine"],
    ["cards", "mine"],
    ["cards", "mine", "--json"],
  ].map((args) => doesit(args, { home, input: "?\n" }).stdout);
  for (const output of [terminal.raw, ...outputs]) {
    expect(output).toContain("owned");
    expect(["\x07", "\x9b"].filter((control) => output.includes(control))).toEqual([]);
  }
});

test("words meant for another window do not act as keys", async () => {
  const { home, terminal } = await asking([yes, prints]);
  await terminal.press("nope, sorry", "Which line");
  await terminal.press(KEYS.esc, "Does this compile?");
  await terminal.exit(`yes, bury it${KEYS.ctrlC}`);
  expect(existsSync(join(home, "journal"))).toBe(false);
});
