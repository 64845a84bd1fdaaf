/** `npm run picture` plays a card in the built command and draws its reveal and its twin as docs/picture.svg. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { svgOf } from "../test/support/svg.ts";
import { PseudoTerminal } from "../test/support/terminal.ts";

const CARD = "append-shares-backing-array";
const COLUMNS = 114;

const folder: string = mkdtempSync(join(tmpdir(), "doesit-"));
const deck = JSON.parse(readFileSync("decks/go.deck.json", "utf8"));
const card = deck.cards.find(({ id }: { id: string }) => id === CARD);
const [asked, twin] = card.variants;
writeFileSync(join(folder, "go.json"), JSON.stringify({ ...deck, cards: [{ ...card, variants: [asked, twin] }] }));

/** Answers with the twin's output. The variant is drawn at random, so this starts over until that is wrong. */
async function missed(): Promise<PseudoTerminal> {
  const argv = [process.execPath, "bin/doesit.cjs", "study", join(folder, "go.json")];
  const env = { DOESIT_HOME: mkdtempSync(join(folder, "home-")) };
  const terminal = new PseudoTerminal(argv, { columns: COLUMNS, rows: 40, env });
  await terminal.see("What does this print?");
  const verdict: string = await terminal.press(`${twin.outcome.output.trim()}\r`, /Right\.|Wrong\./);
  if (verdict.includes("Wrong.")) return terminal;
  await terminal.exit("\x03");
  return missed();
}

function usedRows({ emulator, text }: PseudoTerminal, more: number): unknown[] {
  const { active } = emulator.buffer;
  return Array.from({ length: text.trimEnd().split("\n").length + more }, (_, row) => active.getLine(row));
}

const [reveal, comparison] = [await missed(), await missed()];
await comparison.press("t", "+ Twin");
const rows: unknown[] = [...usedRows(reveal, 2), ...usedRows(comparison, 0)];
const active = { baseY: 0, getLine: (row: number): unknown => rows[row] };
writeFileSync("docs/picture.svg", svgOf({ cols: COLUMNS, rows: rows.length, buffer: { active } }));
await Promise.all([reveal.exit("\x03"), comparison.exit("\x03")]);
rmSync(folder, { recursive: true });
