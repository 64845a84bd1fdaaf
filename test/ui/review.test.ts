import { join } from "node:path";
import { expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { cardsOfKind, cardThat, homeWith, plainAnswer, recallCard } from "../support/decks.ts";
import { hasGo } from "../support/needs.ts";
import { giveUp, open, QUESTION, squeezed, VERDICT } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

const [yes, no, prints] = [
  cardThat("compiles", "compiles"),
  cardThat("compiles", "compile-error"),
  cardThat("prints", "prints"),
];
const progressOf = (home) =>
  doesit(["cards", "mine", "--json"], { home })
    .json()
    .map(({ progress }) => progress);

async function studying(cards, env) {
  const home = homeWith(cards);
  const terminal = open(["study", "mine"], { home, env });
  await terminal.see(QUESTION);
  return { home, terminal };
}

test("every kind of card can be answered right", async () => {
  const [choice] = cardsOfKind("choice");
  const { terminal } = await studying([
    yes,
    no,
    prints,
    cardThat("prints", "panics"),
    cardThat("prints", "compile-error"),
    choice,
    recallCard("r"),
  ]);
  const typed = plainAnswer(prints, prints.variants[0]);
  for (const keys of ["y", `n${no.variants[0].outcome.line}\r`, `${typed}\r`, "\t\r", "\t\t\r"]) {
    expect(await terminal.press(keys, VERDICT)).toMatch(/✓ Right[\s\S]*\[3 Good \d+d\]/);
    await terminal.press(KEYS.enter, QUESTION);
  }
  const right = choice.options.find(({ correct }) => correct).text.slice(0, 50);
  const number = terminal.lines.find((line) => line.includes(right)).trim()[0];
  expect(await terminal.press(`${number}\r`, VERDICT)).toContain("✓ Right");
  expect(await terminal.press(KEYS.enter, "Front of r")).not.toContain("Back of r");
  await terminal.press(" ", "Back of r");
  await terminal.press("4", "7 cards, 7 right the first time");
  expect(await terminal.exit("q")).toBe(0);
});

test("the title is hidden until the reveal, which puts the compiler's message at its line", async () => {
  const { terminal } = await studying([no]);
  const { line, message } = no.variants[0].outcome;
  expect(squeezed(terminal.text)).not.toContain(squeezed(no.title));
  await terminal.press("njk", "Which line");
  await terminal.press(KEYS.esc, "Does this compile?");
  expect(await terminal.press("y", VERDICT)).toMatch(/✗ Wrong[\s\S]*\[1 Again 1m\]/);
  const row = terminal.lines.findIndex((text) => new RegExp(`✗ ?${line} │`).test(text));
  expect(terminal.lines[row + 1]).toContain(message.slice(0, 20));
});

test("a failed card returns in the same session as another variant, and its twin is one key away", async () => {
  const { terminal } = await studying(cardsOfKind("compiles", 1));
  const code = () => terminal.lines.filter((line) => line.includes("│"));
  for (let round = 0; round < 4; round++) {
    const before = code();
    await giveUp(terminal, VERDICT);
    expect(await terminal.press("t", "+ Twin")).toMatch(/^ [-+][ \d]+ │/m);
    await terminal.press("q", VERDICT);
    await terminal.press(KEYS.enter, QUESTION);
    expect(code()).not.toEqual(before);
  }
});

test("I was right, flag, bury and suspend are kept, and undo takes them all back from the summary", async () => {
  const { home, terminal } = await studying([prints, yes, no]);
  const untouched = progressOf(home);
  await terminal.press("typo\r", "✗ Wrong");
  await terminal.press("r", "2/3");
  await terminal.press("f", "Flag this card");
  await terminal.press("odd? jk\r", "Flagged.");
  await terminal.press("b", "Buried.");
  await terminal.press("s", "Session done");
  expect(progressOf(home)).toMatchObject([
    { status: "learned", reps: 1 },
    { status: "buried", flag: "odd? jk" },
    { status: "suspended" },
  ]);
  await terminal.press("u", "2/2");
  await terminal.press("u", "2/3");
  await terminal.press("?", "Keys");
  await terminal.press("u", "Undone: the change to this card's flag");
  await terminal.press("u", "1/3");
  expect(progressOf(home)).toEqual(untouched);
  expect(doesit(["stats", "--json"], { home }).json().reviews).toBe(0);
});

test("while typing, ? and q are text, and Esc leads to the other keys", async () => {
  const { terminal } = await studying([prints, yes]);
  await terminal.press("?q", "❯ ?q");
  await terminal.press(KEYS.esc, "bury this card");
  await terminal.press("b", "Does this compile?");
  expect(await terminal.press("?", "Keys")).toContain("undo the last step");
});

test("the browser searches, filters, previews and unsuspends", async () => {
  const home = homeWith([recallCard("apple"), recallCard("pear")]);
  doesit(["study", "mine"], { home, input: ":suspend\n" });
  const terminal = open(["cards", "mine"], { home });
  await terminal.see("2 of 2");
  await terminal.press("/pear\r", /1 of 2[\s\S]*Back of pear/);
  await terminal.press(KEYS.enter, "mine · pear");
  await terminal.press("q", "Cards");
  await terminal.press("/\x15\r\t\t\t\t\t", /1 of 2 · suspended[\s\S]*apple/);
  await terminal.press("s", /apple +new/);
  expect(progressOf(home)[0].status).toBe("new");
});

const RUST_PROGRAM = { language: "rust", languageVersion: "2021", code: "fn main() {}\n" };

async function edited(script, env, card = yes) {
  const folder = scratch({ "my editor.sh": script });
  const { terminal } = await studying([card], { EDITOR: `sh "${join(folder, "my editor.sh")}"`, ...env });
  await terminal.press("y", VERDICT);
  await terminal.press("e", "Your edit");
  return terminal;
}

test.skipIf(!hasGo)("an edit in $EDITOR is judged by the compiler, and the card goes on afterwards", async () => {
  const terminal = await edited(`echo 'var added int = "text"' >> "$1"`);
  expect(await terminal.see("Your program doesn't compile")).toMatch(/var added int[^\n]*\n.*cannot use "text"/);
  await terminal.press("q", VERDICT);
  await terminal.press(KEYS.enter, "Session done");
});

test("with no bubblewrap an edit of Go needs no yes, and a missing compiler is named", async () => {
  const terminal = await edited("", { EDITOR: "true", PATH: scratch() });
  await terminal.see("go.dev/dl");
});

test("with no bubblewrap an edit of Rust runs only after a yes", async () => {
  const card = { ...yes, variants: yes.variants.map((variant) => ({ ...variant, ...RUST_PROGRAM })) };
  const terminal = await edited("", { EDITOR: "true", PATH: scratch() }, card);
  await terminal.see(/without\s+one\?/);
  await terminal.press("y", "rustup.rs");
});

test("an editor that fails does not end the session", async () => {
  const terminal = await edited("exit 3");
  await terminal.see("ended with an error");
  await terminal.press("q", VERDICT);
});
