import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { answerKeyOf } from "../../src/deck/answer-key.ts";
import { JournalWriter } from "../../src/progress/journal-writer.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { DAY } from "../../src/system/days.ts";
import { BIN, folder, timed } from "./measure.ts";

const CARDS = 20_000;
const SESSIONS = 2000;
const REVIEWS_A_SESSION = 100;

/** A home with 20,000 cards copied from the `go` deck, and with `history`, 200,000 reviews from 2,000 sessions. */
export function bigHome(history) {
  const home = folder();
  const deck = JSON.parse(readFileSync(join(import.meta.dirname, "../../decks/go.deck.json"), "utf8"));
  const cards = Array.from({ length: CARDS }, (_, index) => {
    const card = deck.cards[index % deck.cards.length];
    return { ...card, id: `${card.id}-${index}` };
  });
  mkdirSync(join(home, "decks"));
  writeFileSync(join(home, "decks/big.deck.json"), JSON.stringify({ ...deck, name: "big", cards }));
  const answerKeys = deck.cards.map(answerKeyOf);
  const random = seededRandom("bench");
  for (let session = 0; history && session < SESSIONS; session++) {
    const begun = Math.round(Date.now() - ((SESSIONS - session) * DAY) / 2);
    const writer = new JournalWriter(join(home, "journal"), begun);
    const events = Array.from({ length: REVIEWS_A_SESSION }, (_, index) => ({
      id: `${writer.id}.${index}`,
      type: "review",
      at: begun + index * 9000,
      deck: "big",
      card: cards[(session * REVIEWS_A_SESSION + index) % CARDS].id,
      rating: random(5) === 0 ? 1 : 3,
      shift: -240,
      variant: random(3),
      answerKey: answerKeys[((session * REVIEWS_A_SESSION + index) % CARDS) % answerKeys.length],
      durationMs: 9000,
    }));
    writer.append(events, { retention: 0.9 });
    writer.close();
  }
  timed([process.execPath, BIN, "config", "new-per-day", "100"], { home });
  return home;
}
