import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportedNotes } from "../../src/deck/exported-notes.ts";
import { FIXTURES, importInto, installedCards } from "../exchange/samples.ts";
import { scratch } from "../support/command.ts";

function storedHome() {
  const home = scratch();
  cpSync(join(import.meta.dirname, "../fixtures/formats/1-records/home"), home, { recursive: true });
  return home;
}

test("version 1 of the record of Anki notes opens", () => {
  const holders = exportedNotes.read(storedHome(), "sample").get("append");
  expect(holders.map(({ answer }) => answer)).toEqual(["compile-error", "panics", "prints [[1]]\n"]);
});

test("version 1 of the record of kept ids gives a mended card its id", async () => {
  const home = storedHome();
  const mended = readFileSync(join(FIXTURES, "front-typo.md"), "utf8").replace("Waht", "What");
  await importInto(home, join(scratch({ "front-typo.md": mended }), "front-typo.md"));
  expect(installedCards(home, "front-typo")[2].id).toBe("text-4a79e05ce3e7910d");
});

test.each([
  ["{", "Restore it, or delete it"],
  ['{"format":"doesit-anki-notes","version":2}', "comes from a newer release"],
])("the record %s is refused with what to do", (content, remedy) => {
  const home = storedHome();
  const folder = join(home, "anki-notes");
  writeFileSync(join(folder, readdirSync(folder)[0]), content);
  expect(() => exportedNotes.read(home, "sample")).toThrow(remedy);
});
