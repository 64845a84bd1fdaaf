import { answerOf } from "../../src/deck/outcome.ts";
import { withLastingIds } from "../../src/generate/found/cards/ids.ts";
import { withoutRepeats } from "../../src/generate/found/cards/repeats.ts";
import { cardsFrom } from "../../src/generate/found/steps.ts";
import { readSources } from "../../src/generate/sources.ts";
import { sharedJudge } from "../languages/judges.ts";
import { scratch } from "../support/command.ts";

const judge = await sharedJudge();

/** The cards of the documents at these paths. Each variant gains `passage`, and `reveal` for all that it says. */
export async function generatedFrom(paths, previous = []) {
  const { found, skipped } = await readSources(paths);
  const yields = withoutRepeats(await Promise.all(found.map((section) => cardsFrom(section, judge))), previous);
  const all = (field) => yields.flatMap((each) => each[field]);
  const made = all("cards").map(({ card }) => card);
  const cards = withLastingIds(made, previous, new Set());
  const variants = cards.flatMap((card) =>
    card.variants.map((variant) => {
      const passage = variant.explanation ?? card.explanation;
      return { ...variant, passage, reveal: `${variant.why ?? ""}\n${passage}` };
    }),
  );
  const answerTo = ({ outcome }) => answerOf(outcome).trim();
  return {
    cards,
    variants,
    skipped,
    answers: variants.map(answerTo),
    /** The answers of the programs that doesit did not make. */
    written: variants.filter(({ why }) => !why?.includes("doesit made this")).map(answerTo),
    omissions: all("omissions"),
    reasons: all("omissions").map(({ reason }) => reason),
    disagreements: all("disagreements"),
  };
}

export const generated = (documents, previous) => generatedFrom([scratch(documents)], previous);
export const fence = (code, tag = "go") => `\`\`\`${tag}\n${code}\n\`\`\`\n`;
export const page = (code, prose = "The rule is the same for every type.", tag = "go") =>
  generated({ "a.md": `# Rules\n\n${fence(code, tag)}\n${prose}\n` });
export const quiz = (code, answer = "It follows from the order in which the operands are evaluated.", tag = "go") =>
  generated({ "a.md": `# Quiz\n\nWhat does this print?\n\n${fence(code, tag)}\n## Answer\n\n${answer}\n` });
