import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { Curation, standingIn } from "../../src/generate/drafts/curation.ts";
import { changeLedger, ledgerPath, readLedger } from "../../src/generate/drafts/ledger.ts";
import { placeDrafts } from "../../src/generate/drafts/place.ts";
import { projectFor } from "../../src/generate/drafts/project.ts";
import { lessonsIn } from "../../src/generate/lessons/file.ts";
import { idOf } from "../../src/generate/lessons/read.ts";
import { sectionOf } from "../../src/generate/lessons/write.ts";
import { scratch } from "../support/command.ts";
import { cardThat } from "../support/decks.ts";

function found(id, leftOut, file = "wiki/page.md") {
  const base = cardThat("prints", "prints");
  const source = { file, line: 1 };
  const variants = base.variants.map((variant) => ({ ...variant, code: `${variant.code}// ${id}\n`, source }));
  const card = { ...base, id, title: `About ${id}`, source, variants };
  return { card, lesson: sectionOf(card, () => []), passage: "", leftOut };
}

const place = (folder, drafts) =>
  placeDrafts(
    folder,
    drafts.map(({ card, lesson }) => ({ document: card.source.file, text: lesson })),
  );

/** A folder with the drafts a, b and c, and the near miss n. */
function drafts() {
  const folder = scratch();
  const cards = ["a", "b", "c"].map((id) => found(id));
  const [path] = place(folder, cards);
  changeLedger(folder, () => ({ found: [...cards, found("n", "filler")] }));
  const open = (all = false) => new Curation(folder, undefined, all);
  const ids = () => lessonsIn(folder).flatMap(({ sections }) => sections.map(idOf));
  return { folder, path, open, ids, text: () => readFileSync(path, "utf8") };
}

const idsOf = ({ items }) => items.map(({ id }) => id);

test("curating goes on from where it was left", () => {
  const { folder, open, ids } = drafts();
  const first = open();
  first.keep(first.items[0]);
  first.drop(first.items[1]);
  expect(standingIn(folder)).toEqual({ kept: 1, dropped: 1, waiting: 1, nearMisses: 1 });
  const second = open();
  expect(idsOf(second)).toEqual(["c", "n"]);
  second.keep(second.items[1]);
  expect([ids(), idsOf(open())]).toEqual([["a", "c", "n"], ["c"]]);
});

test("a dropped card can be taken back, with its edits", () => {
  const { open, text } = drafts();
  const first = open();
  first.edit(first.items[1], (lesson) => lesson.replace("About b", "Our title"));
  first.drop(first.items[1]);
  expect(text()).not.toContain("Our title");
  const again = open(true);
  again.keep(again.items.find(({ id }) => id === "b"));
  expect(text()).toContain("## Our title");
});

test("a card that was deleted by hand is not offered again", () => {
  const { folder, path, open } = drafts();
  rmSync(path);
  expect([idsOf(open()), standingIn(folder).dropped]).toEqual([["n"], 3]);
});

test("a lesson goes with its last card, unless someone wrote more in it", () => {
  for (const note of ["", "Ask in the team's channel.\n\n"]) {
    const { path, open, text } = drafts();
    writeFileSync(path, text().replace("## About a", `${note}## About a`));
    const curation = open();
    for (const item of curation.items) curation.drop(item);
    expect(existsSync(path) && text()).toBe(note ? `# wiki/page.md\n\n${note.trim()}\n` : false);
  }
});

test("an edit leaves the rest of the file, though that was changed meanwhile", () => {
  const { path, open, text } = drafts();
  const curation = open();
  const expected = text().replace("About a", "By hand").replace("About b", "In curate");
  curation.edit(curation.items[1], (lesson) => {
    writeFileSync(path, text().replace("About a", "By hand"));
    return lesson.replace("About b", "In curate");
  });
  expect(text()).toBe(expected);
});

test.each([
  ["opens a fence", (lesson) => `${lesson}\n\`\`\`go\nmore\n`, "left open"],
  ["loses the id", (lesson) => lesson.replace("- id: b\n", ""), "- id: b"],
  ["takes another card's id", (lesson) => lesson.replace("- id: b", "- id: c"), "Another card"],
])("an edit that %s stays out of the lesson, and is there next time", (_, spoil, message) => {
  const { folder, open, text } = drafts();
  const [before, first] = [text(), open()];
  let typed = "";
  const editor = (lesson) => {
    typed = spoil(lesson);
    return typed;
  };
  expect(() => first.edit(first.items[1], editor)).toThrow(message);
  expect(text()).toBe(before);
  const second = open();
  second.edit(second.items[1], (lesson) => {
    expect(lesson).toBe(typed);
    return found("b").lesson.replace("About b", "Mended");
  });
  expect(text()).toContain("## Mended");
  expect(readdirSync(folder).filter((name) => name.includes("unfinished"))).toEqual([]);
});

test("an edit does not overwrite one that was made to the same card meanwhile", () => {
  const { path, open, text } = drafts();
  const curation = open();
  const editor = (lesson) => {
    writeFileSync(path, text().replace("About b", "By hand"));
    return lesson.replace("About b", "In curate");
  };
  expect(() => curation.edit(curation.items[1], editor)).toThrow("Your edit is kept");
  expect(text()).toContain("By hand");
});

test("a lesson saved on Windows keeps its line ends and its text", () => {
  const { path, open, text } = drafts();
  const written = text().replace("About a", "Café\u00a0語");
  writeFileSync(path, iconv.encode(written.replaceAll("\n", "\r\n"), "utf-16le", { addBOM: true }));
  const curation = open();
  curation.drop(curation.items[2]);
  expect(text()).toBe(`${written.slice(0, written.indexOf("\n## About c"))}`.replaceAll("\n", "\r\n"));
});

test("a lesson in a legacy code page keeps its bytes, and takes no edit that the code page would garble", () => {
  const { path, open, text } = drafts();
  const written = text().replace("About a", "Le café est prêt");
  writeFileSync(path, iconv.encode(written, "windows-1252"));
  const curation = open();
  curation.drop(curation.items[2]);
  expect(() => curation.edit(curation.items[1], (lesson) => lesson.replace("About b", "語"))).toThrow("as UTF-8");
  expect(readFileSync(path)).toEqual(iconv.encode(written.slice(0, written.indexOf("\n## About c")), "windows-1252"));
});

test("drafts go beside a file that is not theirs to add to", () => {
  const others = {
    "prose.md": "Notes of our own.\n",
    "open.md": `${found("x").lesson}\n\`\`\`go\n`,
    "legacy.md": iconv.encode(found("y").lesson.replace("About y", "Le café est prêt"), "windows-1252"),
  };
  const folder = scratch(others);
  const paths = place(
    folder,
    Object.keys(others).map((file, index) => found(`new-${index}`, undefined, file)),
  );
  expect(paths).toEqual(["prose-2.md", "open-2.md", "legacy-2.md"].map((file) => join(folder, file)));
  for (const [file, content] of Object.entries(others)) {
    expect(readFileSync(join(folder, file))).toEqual(Buffer.from(content));
  }
});

test("a document's name never leads out of the folder, or to a file that is passed over", () => {
  const folder = join(scratch(), "drafts");
  const names = ["../up.md", "/top.md", ".hidden/a.md", "node_modules/b.md", "README.md", ".."];
  place(
    folder,
    names.map((file, index) => found(`card-${index}`, undefined, file)),
  );
  expect(lessonsIn(folder).flatMap(({ sections }) => sections)).toHaveLength(names.length);
});

test("someone else's drafts can't name a project elsewhere", () => {
  const root = scratch({ "shared/.git/HEAD": "", "shared/drafts/a.md": "", "private/go.mod": "module private\n" });
  const folder = join(root, "shared/drafts");
  changeLedger(folder, () => ({ project: { path: "../../private" } }));
  expect(() => projectFor(scratch(), undefined, [folder])).toThrow("--project");
});

test("a ledger that is damaged, or from a newer release, is refused and left as it is", () => {
  for (const [text, message] of [
    ["<<<<<<< HEAD", "not valid JSON"],
    ['{"format":"doesit-drafts","version":2}', "newer release"],
  ]) {
    const folder = scratch({ ".doesit-drafts.json": text });
    expect(() => changeLedger(folder, () => ({ decisions: [] }))).toThrow(message);
    expect(readFileSync(ledgerPath(folder), "utf8")).toBe(text);
  }
});

test("version 1 drafts open", () => {
  const folder = join(import.meta.dirname, "../fixtures/formats/1-drafts");
  expect(readLedger(folder).found).toHaveLength(3);
  expect(standingIn(folder)).toEqual({ kept: 2, dropped: 1, waiting: 0, nearMisses: 0 });
});

test("a damaged lesson is named, and its cards are not taken for dropped", () => {
  const { folder, path, text } = drafts();
  writeFileSync(join(folder, "logo.bin"), "\0\0\0");
  expect(standingIn(folder)).toMatchObject({ waiting: 3, dropped: 0 });
  writeFileSync(path, `${text()}\0`);
  expect(() => standingIn(folder)).toThrow(/page\.md: this is not text/);
});
