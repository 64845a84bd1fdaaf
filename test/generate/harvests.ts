import { answerOf } from "../../src/deck/outcome.ts";
import { harvest } from "../../src/generate/found/harvest.ts";
import { withLastingIds } from "../../src/generate/found/ids.ts";
import { withoutRepeats } from "../../src/generate/found/repeats.ts";
import { threadsOf } from "../../src/generate/read/threads.ts";
import { sharedJudge } from "../languages/judges.ts";

const judge = await sharedJudge();

export async function generated(documents, previous = []) {
  const threads = Object.entries(documents).flatMap(([file, text]) => threadsOf({ path: file, file, text }));
  const harvests = withoutRepeats(await Promise.all(threads.map((thread) => harvest(thread, judge))));
  const all = (field) => harvests.flatMap((each) => each[field]);
  const cards = withLastingIds(all("cards"), previous, new Set());
  const variants = cards.flatMap((card) => card.variants);
  const answers = variants.map(({ outcome }) => answerOf(outcome).trim());
  return {
    cards,
    variants,
    answers,
    reasons: all("omissions").map(({ reason }) => reason),
    disagreements: all("disagreements"),
  };
}

export const fence = (code, tag = "go") => `\`\`\`${tag}\n${code}\n\`\`\`\n`;
export const page = (code, prose = "The rule is the same for every type.", tag = "go") =>
  generated({ "a.md": `# Rules\n\n${fence(code, tag)}\n${prose}\n` });
