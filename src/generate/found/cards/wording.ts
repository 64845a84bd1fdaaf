/** What doesit itself says on a found card. */
import { describeOutcome, versionLabel } from "../../../deck/outcome.ts";
import type { CodeCard, Outcome, Variant } from "../../../deck/schema.ts";
import { outcomeOf } from "../../../languages/language.ts";
import { LANGUAGE_WORDS } from "../../../text/languages.ts";
import { fenced, paragraphs } from "../../../text/prose.ts";
import { blamedText, type Found, failsToCompile } from "../programs/found.ts";
import { contradiction } from "../read/claims.ts";
import { inlineCode } from "../read/formats/inline-code.ts";
import { sentencesOf } from "../read/sentences.ts";
import { addsImport, changedLines, diffOf } from "../twins/difference.ts";
import type { Member } from "./member.ts";

const MOST_QUOTED = 10;

/** The outcome that a card of this kind asks for. */
export function askedOutcome(found: Found, kind: CodeCard["kind"]): Outcome {
  return kind === "compiles" && !failsToCompile(found) ? { type: "compiles" } : outcomeOf(found.diagnosis);
}

function clauseOf(found: Found, kind: CodeCard["kind"]): string {
  const outcome = askedOutcome(found, kind);
  const { name } = found.block.language;
  if (outcome.type === "compile-error") return LANGUAGE_WORDS[name].compiling.fails;
  const lines = outcome.type === "prints" ? outcome.output.trim().split("\n") : [];
  return lines.length > 1
    ? `prints ${lines.map((line) => JSON.stringify(line)).join(", then ")}`
    : describeOutcome(outcome, name);
}

function quoted(line: string): string {
  return inlineCode(line.slice(2).replace(/ \{$/, ""));
}

/** A change of one line as a clause. Undefined for a larger one. */
function inWords([first = "", second, ...rest]: string[]): string | undefined {
  if (second === undefined) return first.startsWith("-") ? `${quoted(first)} is taken out` : undefined;
  if (rest.length > 0 || first[0] === second[0]) return undefined;
  const [gone = "", come = ""] = first.startsWith("-") ? [first, second] : [second, first];
  if (gone.slice(1) !== come.slice(1)) return `${quoted(gone)} becomes ${quoted(come)}`;
  return /\w/.test(gone) ? `${quoted(gone)} is moved ${gone === first ? "down" : "up"}` : undefined;
}

/** Where the other program's error is. If that is away from the change, it shows what needs the thing that changed. */
function placeOfError(other: Found, changed: string[]): string {
  const [blamed] = blamedText(other).map((line) => line.replace(/\s+/g, " "));
  const isAway = blamed !== undefined && /\w/.test(blamed) && !changed.some((line) => line.slice(2) === blamed);
  return isAway ? `, with an error at ${inlineCode(blamed.replace(/ \{$/, ""))}` : "";
}

/** What a change to the document's program does. One that takes many lines to tell is left to the twin's own screen. */
function contrastOf({ found, contrast }: Member, kind: CodeCard["kind"], isNeeded: boolean): string | undefined {
  if (!contrast) return undefined;
  const [from, to] = found.origin === "made" ? [contrast, found] : [found, contrast];
  const changed = changedLines(from, to);
  const other = clauseOf(contrast, kind) + placeOfError(contrast, changed);
  const [words, diff] = [inWords(changed), fenced(diffOf(from, to).join("\n"))];
  if (found.origin === "made") {
    return `doesit made this twin of the document's program, which ${other}. The change:${words ? ` ${words}.` : `\n${diff}`}`;
  }
  const imports = addsImport(from, to);
  if (words) return `If ${words}${imports ? ", and its import is added" : ""}, it ${other}.`;
  return isNeeded || changed.length <= MOST_QUOTED
    ? `With this change${imports ? " and its import" : ""}, it ${other}:\n${diff}`
    : undefined;
}

/** Warns the learner that the compiler contradicts the document. */
function correctionOf({ stated, block, program, diagnosis }: Found, older: Variant["older"]): string | undefined {
  if (!stated) return undefined;
  const wasTrue = older && !contradiction(block.claim, older.outcome);
  const then = wasTrue ? ` The document was right up to ${versionLabel({ ...program, ...older })}.` : "";
  return `The document says that it ${stated}, but it ${describeOutcome(diagnosis, program.language)}.${then}`;
}

/** Why a variant has its answer: the rule as it bears on this program, the rule in full, and what a change does. */
export function whyOf(member: Member, kind: CodeCard["kind"], older: Variant["older"]): string {
  const { found, reason, rule } = member;
  const { diagnosis } = found;
  const panic = kind === "compiles" && diagnosis.type === "panics" ? diagnosis.message.split("\n")[0] : undefined;
  const run = panic && `It compiles, though a run would end in \`${panic}\`.`;
  // Told by itself, a rule that only the twin breaks would seem to say that this program fails.
  if (rule && !reason && !("message" in diagnosis)) {
    return paragraphs(
      correctionOf(found, older),
      contrastOf(member, kind, true),
      `That would break this rule: ${rule.text}`,
    );
  }
  return paragraphs(
    correctionOf(found, older),
    // Two rules, or two sides of one, may state the same fact on their way.
    [...new Set([reason ?? "", ...(member.alsoTrue ?? [])].flatMap(sentencesOf))].join(" "),
    run,
    rule && `Rule: ${rule.text}`,
    contrastOf(member, kind, false),
  );
}
