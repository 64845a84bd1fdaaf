import { describeOutcome } from "../../deck/outcome.ts";
import type { CodeCard, Variant } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import type { Language } from "../../languages/language.ts";
import { isUserError } from "../../system/errors.ts";
import type { Part, Thread } from "../read/thread.ts";
import { best } from "../similarity.ts";
import { type Block, blocksOf } from "./blocks.ts";
import { bodyLines } from "./fairness.ts";
import { shapeId } from "./ids.ts";
import { type Disagreement, isRejection, type Omission, type Rejection } from "./omission.ts";
import { Passages } from "./passages.ts";
import { areaOf, type Group, select } from "./select.ts";
import { type Finding, Trial } from "./trial.ts";

/** What one thread gives. Its cards' ids are not yet unique. */
export interface Harvest {
  path: string;
  cards: CodeCard[];
  omissions: Omission[];
  disagreements: Disagreement[];
}

/** What a passage should talk about: the blamed line and its message, or failing that the whole program. */
function subjectOf({ program, outcome }: Finding): string {
  if (outcome.type === "compile-error") return `${program.code.split("\n")[outcome.line - 1]} ${outcome.message}`;
  return `${bodyLines(program.code).join("\n")} ${"message" in outcome ? outcome.message : ""}`;
}

/** The prose that explains this very program, or nothing if no answer does. */
function reasonFor(finding: Finding, thread: Thread, passages: Passages, comments: string): string | undefined {
  const { block, reading } = finding;
  if (thread.standalone) return comments;
  const own = block.part.asked ? undefined : passages.around(block.index);
  const passage = own ?? passages.about(block.index, subjectOf(finding));
  const remark = !block.part.asked && reading.mark?.saysError ? reading.mark.remark : undefined;
  return passage ?? remark;
}

async function cardOf(
  group: Group,
  reasons: Map<Finding, string>,
  thread: Thread,
  judge: Judge,
): Promise<Omit<CodeCard, "id">> {
  const { kind, findings } = group;
  const sourceOf = (line: number): CodeCard["source"] => ({ file: thread.place.file, line, title: thread.title });
  const [first] = findings;
  const lead = findings.find(({ outcome }) => outcome.type === "compile-error") ?? first;
  const explanation = (lead && reasons.get(lead)) ?? "";
  const variants = findings.map(async (finding): Promise<Variant> => {
    const { program, block, stated } = finding;
    const outcome =
      kind === "compiles" && finding.outcome.type !== "compile-error" ? { type: "compiles" as const } : finding.outcome;
    const correction = stated && `The document says that it ${stated}, but it ${describeOutcome(finding.outcome)}.`;
    const reason = reasons.get(finding);
    const why = [correction, reason !== explanation && reason].filter(Boolean).join("\n\n") || undefined;
    const older = await judge.olderOutcome(program, kind, outcome);
    return { ...program, outcome, why, source: sourceOf(block.part.line), older };
  });
  const areas = findings.map(areaOf);
  const area = best(areas, (each) => areas.filter((other) => other === each).length) ?? "";
  const tags = [first?.program.language ?? "", area];
  return {
    kind,
    title: thread.title,
    tags,
    source: sourceOf(first?.block.part.line ?? 1),
    explanation,
    variants: await Promise.all(variants),
  };
}

async function harvestLanguage(
  thread: Thread,
  language: Language,
  blocks: Block[],
  judge: Judge,
  fates: Map<Part, Rejection | "used">,
): Promise<Pick<Harvest, "cards" | "disagreements">> {
  const reader = await language.openReader();
  const trial = new Trial(thread, blocks, reader, judge);
  const passages = new Passages(thread);
  const reasons = new Map<Finding, string>();
  const reject = ({ part }: Block, rejection: Rejection): void => {
    if (!fates.has(part)) fates.set(part, rejection);
  };
  for (const [position, block] of blocks.entries()) {
    const comments = thread.standalone
      ? reader
          .scan(block.code)
          .comments.map(({ text }) => text)
          .join(" ")
      : "";
    for (const result of await trial.findingsAt(position)) {
      const reason = isRejection(result) ? undefined : reasonFor(result, thread, passages, comments);
      if (isRejection(result)) reject(block, result);
      else if (reason === undefined) reject(block, { reason: "unexplained" });
      else reasons.set(result, reason);
    }
  }
  const { groups, rejected } = select([...reasons.keys()]);
  for (const [{ block }, rejection] of rejected) reject(block, rejection);
  for (const { block } of groups.flatMap(({ findings }) => findings)) fates.set(block.part, "used");
  const id = shapeId(
    language.name,
    blocks.map(({ code }) => reader.scan(code).masked),
  );
  const cards = groups.map(async (group, index) => ({
    id: index === 0 ? id : `${id}-${group.kind}`,
    ...(await cardOf(group, reasons, thread, judge)),
  }));
  const disagreements = trial.disagreements.map(({ block, stated = "", outcome }) => ({
    file: thread.place.path,
    line: block.part.line,
    stated,
    actual: describeOutcome(outcome),
  }));
  return { cards: await Promise.all(cards), disagreements };
}

/** Why the language's programs can't be judged here, if they can't. */
async function missingCompiler({ name }: Language, judge: Judge): Promise<Rejection | undefined> {
  try {
    await judge.toolchain(name);
    return undefined;
  } catch (error) {
    if (isUserError(error)) return { reason: "missing-compiler", detail: error.message };
    throw error;
  }
}

/** Makes the cards of one thread, and accounts for each block that is in none. */
export async function harvest(thread: Thread, judge: Judge): Promise<Harvest> {
  const { blocks, rejected } = blocksOf(thread);
  const fates = new Map<Part, Rejection | "used">(rejected);
  const result: Harvest = { path: thread.place.path, cards: [], omissions: [], disagreements: [] };
  for (const language of new Set(blocks.map((block) => block.language))) {
    const own = blocks.filter((block) => block.language === language);
    const missing = await missingCompiler(language, judge);
    if (missing) for (const { part } of own) fates.set(part, missing);
    else {
      const { cards, disagreements } = await harvestLanguage(thread, language, own, judge, fates);
      result.cards.push(...cards);
      result.disagreements.push(...disagreements);
    }
  }
  for (const part of thread.parts) {
    const fate = fates.get(part);
    if (fate && fate !== "used") result.omissions.push({ file: thread.place.path, line: part.line, ...fate });
  }
  return result;
}
