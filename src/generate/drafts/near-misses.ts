/** The blocks that were left out, yet have an answer that a person may think worth a card. */
import type { CodeCard } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { shapeId } from "../found/cards/ids.ts";
import { chosenCard } from "../found/chosen.ts";
import { isRejection, type Omission, type Reason } from "../found/left-out.ts";
import { blocksOf } from "../found/read/blocks.ts";
import type { Section } from "../found/read/section.ts";
import { type ShowProgress, Tally } from "../tally.ts";
import { withDocumentsTag, withDocumentsWords } from "./documents-words.ts";

export interface NearMiss {
  /** Its id is not yet unique, but is none that a found card could have. */
  card: CodeCard;
  reason: Reason;
}

/** The likeliest to deserve a card first. */
const NEAR: Reason[] = ["unexplained", "repeat", "accident", "spoiler", "too-long", "filler"];

/** A program that only compiles, and has no twin that doesn't, leaves nothing to ask. */
function hasQuestion({ variants }: Pick<CodeCard, "variants">): boolean {
  return variants.some(({ outcome }) => outcome.type !== "compiles");
}

export async function nearMissesOf(
  sections: Section[],
  leftOut: Omission[],
  judge: Judge,
  show: ShowProgress,
): Promise<NearMiss[]> {
  const near = leftOut.filter(({ reason }) => NEAR.includes(reason));
  const reasons = new Map(near.map(({ file, line, reason }) => [`${file}:${line}`, reason]));
  const missesIn = async (section: Section): Promise<NearMiss[]> => {
    const { blocks } = await blocksOf(section);
    const misses: NearMiss[] = [];
    for (const block of blocks) {
      const reason = reasons.get(`${section.place.path}:${block.part.line}`);
      if (!reason) continue;
      const kin = blocks.filter(({ language }) => language === block.language);
      const place = kin.indexOf(block);
      const others = [...kin.slice(0, place).reverse(), ...kin.slice(place + 1)];
      const chosen = await chosenCard(block, others, judge);
      if (isRejection(chosen) || !hasQuestion(chosen)) continue;
      const [own] = chosen.variants;
      const usesProject = own !== undefined && (await judge.declarationsOf(own)) !== undefined;
      const card = { id: `${shapeId([block])}-near`, ...chosen };
      misses.push({ card: withDocumentsWords(usesProject ? withDocumentsTag(card) : card, block), reason });
    }
    return misses;
  };
  const misses = await new Tally(sections.length, show).map(sections, missesIn);
  return misses.flat().sort((a, b) => NEAR.indexOf(a.reason) - NEAR.indexOf(b.reason));
}
