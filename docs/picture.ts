/** `npm run picture` plays a card in the built command and draws its screens as docs/picture.svg. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { svgOf } from "../test/support/svg.ts";
import { PseudoTerminal } from "../test/support/terminal.ts";

const CARD = "append-shares-backing-array";

const home: string = mkdtempSync(join(tmpdir(), "doesit-"));
const deck = JSON.parse(readFileSync("decks/go.deck.json", "utf8"));
const card = deck.cards.find(({ id }: { id: string }) => id === CARD);
writeFileSync(
  join(home, "go.json"),
  JSON.stringify({ ...deck, cards: [{ ...card, variants: card.variants.slice(0, 1) }] }),
);

const argv: string[] = [process.execPath, "bin/doesit.cjs", "study", join(home, "go.json")];
const terminal = new PseudoTerminal(argv, { columns: 116, rows: 22, env: { DOESIT_HOME: home } });
await terminal.see("What does this print?");
await terminal.press("[1 2 3] [1 3]\r", "Wrong");
writeFileSync("docs/picture.svg", svgOf(terminal.emulator));
await terminal.exit("\x03");
rmSync(home, { recursive: true });
