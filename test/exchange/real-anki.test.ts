import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { exportDecks } from "../../src/exchange/export.ts";
import { doesit, scratch } from "../support/command.ts";
import { has } from "../support/needs.ts";
import { AWKWARD, deckFile, installedCards, sampleCards, sidesOf } from "./samples.ts";

const PYTHON = resolve(import.meta.dirname, "../../.venv/bin/python");
const hasAnki = has(PYTHON, "-c", "import anki.collection");

function anki(...args) {
  const output = execFileSync(PYTHON, [join(import.meta.dirname, "real_anki.py"), ...args], { encoding: "utf8" });
  return JSON.parse(output.trimEnd().split("\n").at(-1));
}

describe.skipIf(!hasAnki)("what real Anki exports", () => {
  const STOCK_CARDS = [
    ["Zero value of `[]int`?", "nil"],
    ["Does it end?\n\n```\nfor {\n\tif a < b {\n\t\tbreak\n\t}\n}\n```", "Only if a < b && nothing changes"],
    ["2^10", "1024"],
    ["Größe", "size"],
    ["size", "Größe"],
    ["Bär", "bear"],
    ["bear", "Bär"],
    ["[...] counts bytes, [...] room", "len, cap\n\nlen counts bytes, cap room\nNot runes"],
    ["len counts [unit], cap room", "bytes\n\nlen counts bytes, cap room\nNot runes"],
    ["Say tschüss", "bye [audio]"],
  ];
  let cwd = "";
  let log = [];
  beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), "doesit-anki-"));
    log = anki("export", cwd).log;
  });
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  const importInto = (home, file) => doesit(["import", file, "--name", "mine", "--json"], { home, cwd }).json();

  test.each(["old.apkg", "current.apkg", "old.colpkg", "current.colpkg"])(
    "%s arrives with its cards, tags, real reviews and a list of what is left out",
    (file) => {
      const home = scratch();
      const summary = importInto(home, file);
      const cards = installedCards(home, "mine");
      expect(sidesOf(cards)).toEqual([...STOCK_CARDS, ["Haus", "house\nNote: neuter"]]);
      expect(cards[0].tags).toEqual(["go::basics", "slices", "Languages::Go"]);
      expect(summary).toMatchObject({ added: 11, reviews: 4, suspended: 1 });
      expect(Object.fromEntries(summary.omissions.map(({ reason, names }) => [reason, names]))).toEqual({
        image: ["gopher.png"],
        audio: ["bye.mp3"],
        script: ["Word"],
        "media-only": [expect.stringMatching(/^cid:\d+/)],
        occlusion: [expect.stringMatching(/^cid:\d+/)],
      });

      // Of Anki's eight entries, one is a new due date, one a preview, one a reset and one comes before that reset.
      expect(log).toHaveLength(8);
      const history = join(home, "history.csv");
      doesit(["export", "--history", "--out", history], { home });
      const expected = [0, 1, 2, 7].map((entry) => {
        const [at, button] = log[entry];
        return `${new Date(at).toISOString()},mine,${cards[entry === 7 ? 1 : 0].id},${button}`;
      });
      expect(readFileSync(history, "utf8").match(/^2.*(?=,,)/gm)).toEqual(expected);
    },
  );

  test("cards are scheduled from their reviews, and a suspended one stays suspended", () => {
    const home = scratch();
    importInto(home, "current.apkg");
    const fronts = (status) =>
      doesit(["cards", "mine", "--is", status, "--json"], { home })
        .json()
        .map(({ front }) => front);
    // Both were last reviewed 30 days ago, while still being learned.
    expect(fronts("due")).toEqual([STOCK_CARDS[0][0], STOCK_CARDS[1][0]]);
    expect(fronts("suspended")).toEqual(["2^10"]);
  });

  test("the same collection in another format doubles no card and no review", () => {
    const home = scratch();
    importInto(home, "old.apkg");
    expect(importInto(home, "current.colpkg")).toMatchObject({ added: 0, updated: 0, unchanged: 11, reviews: 0 });
    expect(importInto(home, "notes.txt")).toMatchObject({ added: 0 });
    expect(installedCards(home, "mine")).toHaveLength(11);
  });

  test("notes in plain text give the same cards as a package, and a note type with lost templates is named", () => {
    const home = scratch();
    const { omissions } = importInto(home, "notes.txt");
    expect(sidesOf(installedCards(home, "mine")).slice(0, -1)).toEqual(STOCK_CARDS);
    expect(omissions).toContainEqual({ reason: "custom-type", count: 1, names: ["Word"] });
  });

  test.each([
    ["bare-notes.txt", ["Zero value of []int?", "nil"], STOCK_CARDS[8]],
    ["cards.txt", STOCK_CARDS[1], ["len counts [unit], cap room", "len counts bytes, cap room\nNot runes"]],
  ])("%s, with no note types, still gives its basic and cloze cards", (file, ...expected) => {
    const home = scratch();
    importInto(home, file);
    expect(sidesOf(installedCards(home, "mine"))).toEqual(expect.arrayContaining(expected));
  });
});

describe.skipIf(!hasAnki)("what real Anki imports", () => {
  test.each([".apkg", ".csv", ".tsv"])("our %s arrives as written, and a newer one updates it", async (extension) => {
    const folder = scratch();
    const [first, second] = ["first", "second"].map((name) => join(folder, name + extension));
    const edited = sampleCards().reverse();
    edited[2].variants.reverse();
    edited[2].variants[2].code = edited[2].variants[2].code.replace("a < b", "a <= b");
    await exportDecks(folder, [deckFile()], first, Date.now() - 60_000);
    await exportDecks(folder, [deckFile(edited)], second, Date.now());

    const { states, isSound } = anki("import", folder, first, second);
    const [before, after] = states;
    const showing = (state, text) => state.cards.find(({ question }) => question.includes(text));
    expect(isSound).toBe(true);
    expect(before.new).toBe(5);
    expect(showing(before, "[]int <T>")).toMatchObject({ question: AWKWARD, sounds: 0 });
    expect(showing(before, "[]int <T>").answer).toContain("\n-1\nuse std::mem;\n\nfn f<T>(x: &T) {\n    let _ = [x];");
    const printing = showing(before, "{\n\tshow([][]int{{1}}) // a < b && c\n}");
    expect(printing).toMatchObject({ deck: "doesit::sample", tags: ["go::core", "slices"] });
    expect(printing.answer).toMatch(/It prints:\n\[\[1\]\].*It has cap 1.*A slice is a view.*spec\?a=1&b=2#Appending/s);
    expect(printing.html.includes('<span class="keyword">func</span>')).toBe(extension === ".apkg");

    expect(after.new).toBe(0);
    expect(after.cards.map(({ note }) => note)).toEqual(before.cards.map(({ note }) => note));
    expect(showing(after, "a <= b").note).toBe(printing.note);
    expect(showing(after, "none[0]").note).toBe(showing(before, "none[0]").note);
    expect(after.cards[0].reviews).toBe(1);
  });
});
