/** The card of a block that a person chooses. It needs no sign of a trap, only an answer that can be known. */
import type { CodeCard } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { cardOf } from "./cards/index.ts";
import { madeMember, ownMember } from "./cards/member.ts";
import { isRejection, type Rejection } from "./left-out.ts";
import { accidentIn } from "./programs/accidents.ts";
import { withoutComments } from "./programs/commented-lines.ts";
import { fragmentary, withoutOutcome } from "./programs/fairness.ts";
import { type Found, isWhole, prints } from "./programs/found.ts";
import { wholeProgram } from "./programs/readings.ts";
import { Trial, versionOf } from "./programs/trial.ts";
import type { Block } from "./read/blocks.ts";
import { familyOf, isOfOutput } from "./twins/index.ts";

/** Refuses a program whose answer owes more to what the snippet leaves out than to what it says. */
function cutShort(found: Found, isExplained: boolean): Rejection | undefined {
  const { block, rule } = found;
  const accident = accidentIn(found, block.code);
  // Where there is no main, every fragment looks whole.
  const isMeant = isWhole(found) && (block.language.hasMain || rule !== undefined || isExplained);
  return accident?.reason === "accident" || (isMeant && accident?.reason !== "unsupported") ? undefined : accident;
}

/** The program with its output, which is not looked for in a long one, and is asked for here however hard to type. */
async function withOutput(found: Found, judge: Judge): Promise<Found | Rejection> {
  const { diagnosis, unaskable, program, block } = found;
  if (diagnosis.type !== "compiles") return { ...found, unaskable: undefined };
  if (unaskable) return unaskable;
  if (block.attributes.isNotRun || !prints(program.code, block)) return found;
  const run = await judge.diagnose(program, "prints");
  if (run.type === "no-outcome") return withoutOutcome(run);
  return run.type === "prints" && run.output === "" ? found : { ...found, diagnosis: run };
}

/** `others` are the blocks that may lend it declarations, the likeliest first. `isExplained` if the person says why. */
export async function chosenCard(
  block: Block,
  others: Block[],
  judge: Judge,
  isExplained = false,
): Promise<Omit<CodeCard, "id"> | Rejection> {
  const { reader, code } = block;
  const lenders = others.map((other) => reader.sketch(withoutComments(other.code, reader)));
  const trial = new Trial(block, lenders, await versionOf(block, judge), judge);
  const whole = fragmentary(reader.scan(code)) ?? (await wholeProgram(code, "written", trial));
  const base = isRejection(whole) ? whole : (cutShort(whole, isExplained) ?? (await withOutput(whole, judge)));
  if (isRejection(base)) return base;
  const { diagnosis } = base;
  const isRunning = diagnosis.type === "panics" || (diagnosis.type === "prints" && diagnosis.output !== "");
  const { twins: all } = await familyOf(base, trial);
  const twins = all.filter(({ expects }) => isRunning || !isOfOutput(expects));
  const lead = ownMember(base, twins[0]);
  // An empty reason stands for the person's own, which they are free to write or leave out.
  const members = [{ ...lead, reason: lead.reason ?? "" }, ...twins.map((twin) => madeMember(twin, base))];
  return (await cardOf({ members, about: isRunning ? "running" : "compiling" }, judge)) ?? { reason: "unexplained" };
}
