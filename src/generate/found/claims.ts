/** What a document says that a block does. It never gives an answer, but it shows which failures are meant. */
import type { Outcome } from "../../deck/schema.ts";
import type { Part } from "../read/thread.ts";
import type { Block } from "./blocks.ts";
import type { Reading } from "./twins.ts";

export interface Claim {
  /** The words next to the block. */
  words: string;
  /** It says in so many words that the block does not compile. */
  failsToCompile: boolean;
  /** It says, more loosely, that something is wrong with the block. */
  fails: boolean;
  compiles: boolean;
  output?: string;
}

export const NO_CLAIM: Claim = { words: "", failsToCompile: false, fails: false, compiles: false };

export const FAILS_TO_COMPILE =
  /\b(not|n't|won't|fails? to|failed to)( be)? compiled?\b|n't compile|\bcompil\w+([ -]time)? error|\bcompiler (complain|reject|refuse|fail|gives)|\bsyntax error/i;
export const FAILS =
  /\b(errors?|illegal|invalid|complain\w*|fail(s|ed)?|rejected|rejects|impossible)\b|(\bnot|n't) (be )?(compiled?|allowed|legal|valid|possible|permitted|work|support|make sense)|\bcan('t|not)\b|\bpretend/i;
const NO_FAILURE =
  /\b(no|without( any| an)?|fix\w*( the| this)?|avoid\w*( the| this)?|not give|get rid of the) (compil\w+ )?error|\berror (check|handl)\w+/gi;
export const COMPILES =
  /(?<!not |n't |to |pretending that it )\b(compiles|(is|are) (perfectly |also )?(valid|legal|allowed)|works( fine| too)?|would work|will work)\b/i;
const INTRODUCES_OUTPUT = /\b(outputs?|prints?|results?|got|gives)\b/i;
const WISHES = /\b(if|expect\w*|want\w*|should|would|hop\w+|desired|instead of)\b/i;
const STATED_OUTPUT =
  /\b(?:prints?|outputs?|output is|output:)\s+(?:`([^`]+)`|"([^"]+)"|(\[[^\]]*\]|-?\d+(?:(?:[. ]| and )\d+)*|true|false)(?!\w))/i;

export function sentencesOf(text: string): string[] {
  return text.split(/(?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs)\.|\.\.)\s+(?=[\p{Lu}`"(*&[])/u);
}

/** The part `step` places from a block, if the same writer wrote both. */
export function neighbour(parts: Part[], index: number, step: number): Part | undefined {
  const between = step < 0 ? parts.slice(index + step + 1, index + 1) : parts.slice(index + 1, index + step + 1);
  return between.some(({ opensPost }) => opensPost) ? undefined : parts[index + step];
}

function isOutput(part: Part | undefined, blocks: Set<Part>): part is Part {
  return part !== undefined && part.type !== "prose" && !blocks.has(part);
}

function statedOutput({ code, index }: Block, parts: Part[], blocks: Set<Part>, after: string): string | undefined {
  const [next, second] = [neighbour(parts, index, 1), neighbour(parts, index, 2)];
  if (isOutput(next, blocks) && next.labels?.includes("output")) return next.text;
  const isAnnounced = next?.type === "prose" && INTRODUCES_OUTPUT.test(next.text) && !WISHES.test(next.text);
  if (isAnnounced && isOutput(second, blocks))
    return second.text.replace(/^(\$ |Program exited| *(Compiling|Finished|Running) ).*$/gm, "");
  const example = /\/\/ Output:(.*(?:\n[ \t]*\/\/.*)*)/.exec(code)?.[1];
  if (example) return example.replaceAll("//", "");
  const remarks = code.match(/(?<=\S.*\/\/).*/g) ?? [];
  // Prose between two blocks may be about either, so only that before the first one counts.
  const isFirst = parts.findIndex((part) => blocks.has(part)) === index;
  const lead = isFirst
    ? parts.slice(Math.max(0, index - 3), index).flatMap(({ text }) => sentencesOf(text.slice(0, 2000)))
    : [];
  const sentence = [...remarks, after, ...lead].find((text) => STATED_OUTPUT.test(text) && !WISHES.test(text));
  return STATED_OUTPUT.exec(sentence ?? "")
    ?.slice(1)
    .find(Boolean);
}

/** `blocks` are the parts that are code to judge, as against pasted output. */
export function claimOf(block: Block, { origin, mark }: Reading, parts: Part[], blocks: Set<Part>): Claim {
  const [previous, next] = [neighbour(parts, block.index, -1), neighbour(parts, block.index, 1)];
  const before = previous?.type === "prose" ? (sentencesOf(previous.text).at(-1) ?? "") : "";
  const sentences = next?.type === "prose" ? sentencesOf(next.text) : [];
  const second = parts[block.index + 2];
  const leadsOn = sentences.length === 1 && next?.text.endsWith(":") && second !== undefined && blocks.has(second);
  const after = leadsOn ? "" : sentences.slice(0, block.part.asked ? 2 : 1).join(" ");
  // The prose is about the block as it was written, not about its twins.
  const prose = origin === "written" ? `${before} ${after}`.replace(NO_FAILURE, "") : "";
  const words = `${prose} ${mark?.remark ?? ""}`;
  const labels = origin === "written" ? (block.part.labels ?? []) : [];
  const failsToCompile = labels.includes("compile_fail") || FAILS_TO_COMPILE.test(mark ? mark.remark : prose);
  return {
    words: labels.includes("should_panic") ? `${words} panics` : words,
    failsToCompile,
    fails: failsToCompile || mark?.saysError === true || FAILS.test(words),
    compiles: !failsToCompile && !mark && COMPILES.test(prose),
    output: origin === "written" && !mark ? statedOutput(block, parts, blocks, after) : undefined,
  };
}

/** What the document states, as a clause, if the outcome belies it. */
export function contradiction(claim: Claim, outcome: Outcome): string | undefined {
  if (claim.failsToCompile) return outcome.type === "compile-error" ? undefined : "doesn't compile";
  const stated = claim.output
    ?.replace(/\s+/g, " ")
    .replace(/(?<=\d) and (?=\d)/g, " ")
    .trim();
  if (!stated || /\.(go|rs):\d|^(panic|error|fatal|thread)\b/.test(stated)) {
    return claim.compiles && !claim.fails && outcome.type === "compile-error" ? "compiles" : undefined;
  }
  if (outcome.type === "compiles") return undefined;
  // A document may quote only part of the output, or run on after it.
  const actual = outcome.type === "compile-error" ? "" : outcome.output.replace(/\s+/g, " ").trim();
  const holds = (whole: string, part: string): boolean =>
    ` ${whole.replace(/[^\w.-]+/g, " ")} `.includes(` ${part.replace(/[^\w.-]+/g, " ").trim()} `);
  return actual && (holds(actual, stated) || stated.startsWith(`${actual} `))
    ? undefined
    : `prints ${JSON.stringify(stated)}`;
}
