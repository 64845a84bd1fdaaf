import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { ankiPackage } from "./anki/packages.ts";
import { deckFile, installedCards } from "./samples.ts";

function workplace(files) {
  const place = { home: scratch(), cwd: scratch(files) };
  return { ...place, run: (...args) => doesit(args, place) };
}

test("a package's history is replayed once, and moves to another machine as CSV", async () => {
  const log = [1, 3, 4].map((button) => [button, 0]);
  const { run, cwd } = workplace({ "My Deck.apkg": await ankiPackage(["a", "b"], { age: "current", log }) });
  expect(run("import", "My Deck.apkg").stdout).toContain(
    "into my-deck: 1 new, 0 updated, 0 unchanged.\nReplayed 3 reviews",
  );
  expect(run("import", "My Deck.apkg", "--json").json()).toMatchObject({ added: 0, unchanged: 1, reviews: 0 });
  expect(run("export", deckFile(), "--history", "--out", "none.csv").stdout).toBe("Wrote 0 reviews to none.csv.\n");
  expect(run("export", "my-deck", "--history", "--out", "here.csv").stdout).toBe("Wrote 3 reviews to here.csv.\n");

  const elsewhere = { home: scratch(), cwd };
  expect(doesit(["import", "here.csv"], elsewhere).stdout).toBe("Replayed 3 new reviews.\n");
  doesit(["export", "my-deck", "--history", "--out", "there.csv"], elsewhere);
  expect(readFileSync(join(cwd, "there.csv"), "utf8")).toBe(readFileSync(join(cwd, "here.csv"), "utf8"));
});

test("exported programs come back as recall cards, whatever the format, and only once", () => {
  const { run, home } = workplace();
  const deck = deckFile();
  for (const file of ["a.apkg", "a.csv", "a.tsv"]) {
    expect(run("export", deck, "--out", file).stdout).toBe(`Wrote 5 notes to ${file}.\n`);
    expect(run("import", file, "--json").json()).toMatchObject(file === "a.apkg" ? { added: 5 } : { unchanged: 5 });
  }
  expect(installedCards(home, "a").map(({ kind }) => kind)).toEqual(Array(5).fill("recall"));
});

test("a folder of Markdown becomes one deck, with a tag for each file", () => {
  const card = (front) => `Q: ${front}\nA: yes\n`;
  const { run, home } = workplace({
    "cards/go.md": card("a"),
    "cards/x/my rust.md": card("b"),
    "cards/.git/c.md": card("c"),
  });
  run("import", "cards");
  expect(installedCards(home, "cards").map(({ tags }) => tags)).toEqual([["go"], ["x/my_rust"]]);
});

test("a long list of omissions is cut short, and its names can't drive the terminal", () => {
  const pictures = Array.from({ length: 7 }, (_, index) => `<img src="\x1b[2J${index}.png">`).join("");
  const { stdout } = workplace({ "a.txt": `#html:true\nq\ta${pictures}\n` }).run("import", "a.txt");
  expect(stdout).toMatch(/Images, shown as \[image\]: 7 \(\\x1b\[2J0\.png, .*, and 2 more\)\nAdd --json/);
});

test.each([
  [["export"], 2, "--out cards.apkg"],
  [["export", "--out", "a.pdf"], 2, ".apkg, .csv or .tsv"],
  [["export", "--history", "--out", "a.apkg"], 2, ".csv or .tsv"],
  [["export", "nonesuch", "--out", "a.apkg"], 1, "there is no deck"],
  [["import", "gone.csv"], 1, "gone.csv: can't read this file: no such file"],
  [["import", "a.json"], 2, "doesit decks add"],
  [["import", "notes.md"], 1, "found no cards"],
  [["import", "binary.csv"], 1, "not a text file"],
  [["import", "a.csv", "--name", "../up"], 2, "can't name a deck"],
  [["import", "a.csv", "--encoding", "klingon"], 2, "not an encoding"],
  [["import", "a.csv", "--separator", "dash"], 2, "not a separator"],
  [["import", "a.csv", "--columns", "1"], 2, "the front and the back"],
])("%j exits with %i, says what to do and writes nothing", (args, status, message) => {
  const files = { "a.csv": "a,b\n", "a.json": "{}", "notes.md": "# Notes\n", "binary.csv": "\0\0\0\0\x01\x02" };
  const { run, home, cwd } = workplace(files);
  expect(run(...args)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect([join(home, "decks"), join(cwd, "a.apkg")].filter(existsSync)).toEqual([]);
});
