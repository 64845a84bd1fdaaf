import { type Curation, type Item, isNearMiss, type Judged } from "../../generate/drafts/curation.ts";
import { isUserError } from "../../system/errors.ts";
import { draftLines, itemHeading, passageLines } from "../content/draft.ts";
import { editText } from "../terminal/editor.ts";
import { type Dialogue, UNWRAPPED } from "./dialogue.ts";

async function show(dialogue: Dialogue, curation: Curation, item: Item): Promise<Judged> {
  const where = curation.whereIs(item);
  dialogue.say("", `${itemHeading(item, curation.items)}${where ? `, at ${where}` : ""}`);
  const judged = await curation.judged(item).catch((error): Judged => {
    if (!isUserError(error)) throw error;
    dialogue.say(`Not judged again: ${error.message}`);
    return { card: curation.asDrafted(item), mistakes: [] };
  });
  dialogue.say(...draftLines(item, judged, UNWRAPPED), "", ...passageLines(item, UNWRAPPED));
  return judged;
}

/** Gives how many places to move on, or undefined to leave. */
async function decide(dialogue: Dialogue, curation: Curation, item: Item, judged: Judged): Promise<number | undefined> {
  const choices = isNearMiss(item) ? "k to take it in, d to leave it out" : "k to keep it, d to drop it";
  for (;;) {
    const reply = (
      await dialogue.ask(`Type ${choices}, e to edit, s to skip, b to go back, or q to quit.`)
    )?.toLowerCase();
    try {
      if (reply === undefined || /^:?q(uit)?$/.test(reply)) return undefined;
      if (/^b(ack)?$/.test(reply)) return -1;
      if (/^e(dit)?$/.test(reply)) {
        curation.edit(item, (text) => editText(text, "card.md"));
        return 0;
      }
      if (/^d(rop)?$/.test(reply)) curation.drop(item);
      else if (/^k(eep)?$/.test(reply) && judged.mistakes.length === 0) curation.keep(item);
      else if (!/^s(kip)?$/.test(reply)) {
        if (judged.mistakes.length > 0) dialogue.say("A card with a mistake can't be kept. Edit it, or drop it.");
        continue;
      }
      return 1;
    } catch (error) {
      if (!isUserError(error)) throw error;
      dialogue.say(error.message);
    }
  }
}

/** `curate`, line by line. */
export async function plainCurate(dialogue: Dialogue, curation: Curation): Promise<void> {
  let position = 0;
  for (let item = curation.items[0]; item; item = curation.items[position]) {
    const step = await decide(dialogue, curation, item, await show(dialogue, curation, item));
    if (step === undefined) return;
    position = Math.max(0, position + step);
  }
}
