import { expect, test } from "vitest";
import { ON_PROJECT, PRINTS_LIST, RAISES, SYNTAX_ERROR } from "../support/cards.ts";
import { doesit } from "../support/command.ts";
import { cardsOfKind, homeWith } from "../support/decks.ts";
import { giveUp, open, QUESTION, VERDICT } from "../support/screen.ts";
import { KEYS } from "../support/terminal.ts";

async function starting(command, cards, size) {
  const home = homeWith(cards);
  const terminal = open([command, "mine"], { home, ...size });
  await terminal.see(command === "cards" ? "Cards" : QUESTION);
  return { home, terminal };
}

test("an error's type is asked for whatever the program does, and nothing before the answer tells which", async () => {
  const { terminal } = await starting("study", [RAISES, PRINTS_LIST, SYNTAX_ERROR]);
  const seen = [];
  for (const verdict of ["✓ Right. It raises KeyError.", "You said it raises keyerror.", "It has a syntax error"]) {
    const asked = terminal.lines.slice(1).join("\n");
    await terminal.press("\t\r", "Which type of error does it raise?");
    seen.push(asked + terminal.lines.slice(1).join("\n"));
    await terminal.press("keyerror\r", verdict);
    await terminal.press(KEYS.enter, QUESTION);
  }
  expect(seen[0]).toMatch(/raises +has a syntax error +no output/);
  expect(new Set(seen).size).toBe(1);
});

test("signatures are a key away before the answer, and doc comments come only after it", async () => {
  const { terminal } = await starting("study", [ON_PROJECT]);
  expect(terminal.text).not.toContain("func Split");
  expect(await terminal.press("3\x0f", "func Split(cents int) int")).not.toContain("rounds up");
  expect(await terminal.press(KEYS.enter, "✓ Right")).toMatch(/func Split[^\n]*\n +Split rounds up/);
  await terminal.press("e", "checkout of its project");
});

test("a card stays in view while it is flagged in a quiz, and again among the misses", async () => {
  const { home, terminal } = await starting("quiz", [PRINTS_LIST]);
  const flag = () => doesit(["cards", "mine", "--json"], { home }).json()[0].progress.flag;
  await terminal.press(KEYS.esc, "flag this card");
  expect(await terminal.press("f", "Flag this card")).toContain("print(look_up())");
  await terminal.press("odd\r", "Flagged.");
  expect(flag()).toBe("odd");
  await giveUp(terminal, "Score: 0 of 1");
  await terminal.press(KEYS.enter, "Miss 1 of 1");
  expect(await terminal.press("f", "❯ odd")).toMatch(/print\(look_up\(\)\)[\s\S]*\[2, 3, 4\]/);
  await terminal.press("er\r", "Flagged: odder");
  expect(flag()).toBe("odder");
});

test("on a wide terminal the explanation, the twin and the preview stand beside the code", async () => {
  const [card] = cardsOfKind("compiles");
  const cards = [{ ...card, variants: card.variants.map((variant) => ({ ...variant, why: "Because." })) }];
  const size = { columns: 120, rows: 40 };
  const { terminal } = await starting("study", cards, size);
  const row = (pattern) => terminal.lines.findIndex((line) => pattern.test(line));
  expect(row(/y yes/) - row(QUESTION)).toBe(2);
  expect(await giveUp(terminal, VERDICT)).toMatch(/│ .* Because\./);
  expect(await terminal.press("t", "+ Twin")).toMatch(/\d │ .* \d+ │ /);
  const browser = (await starting("cards", cards, size)).terminal;
  expect(browser.text).toMatch(/❯ .* new +mine · compiles[\s\S]* \d+ │ /);
});
