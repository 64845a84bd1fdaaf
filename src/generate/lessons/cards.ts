import type { Card, CodeCard, Source, Variant } from "../../deck/schema.ts";
import { LANGUAGES } from "../../languages/index.ts";
import type { Judge } from "../../languages/judge.ts";
import type { NoOutcome, Program } from "../../languages/language.ts";
import { fenced } from "../../text/prose.ts";
import { titleOf, unquoted } from "./quoted.ts";
import { type Fields, type LessonProgram, type Section, VARIANT_FIELDS } from "./read.ts";

/** A mistake in a lesson, as `file:line: what; what to do`. */
export function mistakeAt({ document }: Section, line: number, problem: string): string {
  return `${document.path}:${line}: ${problem}`;
}

export class LessonMistakes extends Error {
  constructor(readonly mistakes: string[]) {
    super(mistakes.join("\n"));
  }
}

const TAGS = Object.keys(LANGUAGES).join(" or ");
const OPEN_FENCE = "this fence is never closed, so it takes in what follows; close it";
const FIELDS = ["id", "kind", "tags", "level", "link", "exact", "source", "section"];
const REMEDIES: Record<NoOutcome["reason"], string> = {
  unsupported: "make it a whole program that needs only the standard library, or what --project offers",
  version: "put the version that you mean on go.mod's go line",
  outside: "use fixed values in its place",
  endless: "make it end within two seconds",
  flood: "make it print less",
  memory: "make it smaller",
  unstable: "remove the address, time, map order or race, or make it a choice card",
  exit: "let main return, or panic",
  unprintable: "print plain text to stdout",
  platform: "change that, or run it natively, under bubblewrap or with --trust",
};

type Heading = Pick<Card, "id" | "title" | "tags" | "level" | "link" | "source"> &
  Pick<CodeCard, "exact"> & { kind: string | undefined };

type Fail = (problem: string, line?: number) => never;

function failIn(section: Section, ownLine = section.line): Fail {
  return (problem, line = ownLine) => {
    throw new LessonMistakes([mistakeAt(section, line, problem)]);
  };
}

function requireKnown(fields: Fields, known: string[], fail: Fail): void {
  const unknown = fields.find(([name]) => !known.includes(name));
  if (unknown) fail(`"${unknown[0]}" is not a field; use ${known.join(", ")}`);
}

function sourceOf(fields: Fields, fail: Fail): Source | undefined {
  const { source, section } = Object.fromEntries(fields);
  if (source === undefined) return section === undefined ? undefined : fail('"section" needs a "source" beside it');
  const [, file = "", line] = /^(.*):([1-9]\d{0,8})$/s.exec(unquoted(source)) ?? [];
  if (!line) fail(`"${source}" is not a source; write a file and a line, as in wiki/slices.md:12`);
  return { file, line: Number(line), title: section === undefined ? undefined : unquoted(section) };
}

/** A drafted variant whose reason holds the card's explanation is not shown it twice. An edited one is shown again. */
export function impliedPassage({ why, source }: Pick<Variant, "why" | "source">, explanation: string): "none" | "card" {
  return source && explanation && why?.includes(explanation) ? "none" : "card";
}

/** What a lesson says of a variant, beside its program. */
function wordsOf(section: Section, program: LessonProgram): Pick<Variant, "why" | "explanation" | "source"> {
  const { fields, why, passage } = program;
  const fail = failIn(section, program.line);
  requireKnown(fields, VARIANT_FIELDS, fail);
  const said = { why: why.join("\n\n") || undefined, source: sourceOf(fields, fail) };
  const stated = Object.fromEntries(fields).passage ?? impliedPassage(said, section.explanation.join("\n\n"));
  if (!/^(none|card)$/.test(stated)) fail('the field "passage" is none or card; write a passage as a quote');
  return { ...said, explanation: passage.length > 0 || stated === "none" ? passage.join("\n\n") : undefined };
}

function headingOf(section: Section): Heading {
  const fail = failIn(section);
  requireKnown(section.fields, FIELDS, fail);
  const { id = "", kind, tags = "", level, link, exact } = Object.fromEntries(section.fields);
  if (!/^\S+$/.test(id)) fail('this card needs an id with no spaces; put "- id: some-name" under its heading');
  if (level !== undefined && !/^[123]$/.test(level)) fail(`"${level}" is not a level; use 1, 2 or 3`);
  if (exact !== undefined && !/^(true|false)$/i.test(exact)) fail(`exact is true or false, not "${exact}"`);
  const lesson = { file: section.document.file, line: section.line };
  const [first] = section.programs;
  const source = sourceOf(section.fields, fail) ?? (first && wordsOf(section, first).source);
  return {
    id,
    kind,
    title: titleOf(section.title),
    tags: tags.split(/[\s,]+/).filter(Boolean),
    level: level ? Number(level) : undefined,
    link: link && unquoted(link.replace(/^<(.*)>$/, "$1")),
    source: source ? { ...source, lesson } : lesson,
    ...(exact?.toLowerCase() === "true" && { exact: true }),
  };
}

/** A lesson's program as it is judged: with the boilerplate that it leaves out, and formatted. */
export async function programOf(written: Program, judge: Judge): Promise<Program> {
  const code = (await LANGUAGES[written.language].openReader()).completeLesson(written.code);
  return judge.format({ ...written, code });
}

/** The variant, or the mistake that keeps the program from being one. */
async function variantOf(
  section: Section,
  written: LessonProgram,
  kind: CodeCard["kind"],
  judge: Judge,
): Promise<Variant | string> {
  const { language, line, code } = written;
  const words = wordsOf(section, written);
  const toolchain = await judge.toolchain(language);
  const own = toolchain.ownVersion?.(written.code);
  const stated = own?.isWritten ? own.languageVersion : undefined;
  const languageVersion = written.languageVersion ?? stated ?? toolchain.languageVersion;
  if (stated && stated !== languageVersion) {
    const problem = `this program's fence says ${languageVersion}, but its go.mod says ${stated}`;
    return mistakeAt(section, line, `${problem}; ${REMEDIES.version}`);
  }
  const asWritten = { language, languageVersion, code };
  const program = written.isAsWritten ? asWritten : await programOf(asWritten, judge);
  const outcome = await judge.verdict(program, kind);
  // A go.mod with no go line means an old version, which the card names only where it matters.
  if (own && !written.languageVersion && outcome.type === "no-outcome" && outcome.reason === "version") {
    const old = await variantOf(section, { ...written, languageVersion: own.languageVersion }, kind, judge);
    // An error that only so old a version gives is not what the lesson explains.
    if (typeof old === "string" || old.outcome.type !== "compile-error") return old;
  }
  if (outcome.type === "no-outcome") {
    return mistakeAt(section, line, `this program ${outcome.detail}; ${REMEDIES[outcome.reason]}`);
  }
  if (written.isUnclosed && outcome.type === "compile-error") return mistakeAt(section, line, OPEN_FENCE);
  const older = await judge.olderOutcome(program, kind, outcome);
  return { ...program, outcome, ...words, older };
}

/** The card of a section, with each program judged. Throws LessonMistakes. */
export async function cardOf(section: Section, judge: Judge): Promise<Card> {
  const { question, options, programs, strayFences } = section;
  const fail = failIn(section);
  const { kind: written, ...heading } = headingOf(section);
  const kind = written ?? (options.length > 0 ? "choice" : question ? "recall" : "prints");
  const explanation = section.explanation.join("\n\n");
  if (section.openFence) fail(OPEN_FENCE, section.openFence);
  if (heading.exact && kind !== "prints") fail("only a prints card has output to type; remove exact");
  if (strayFences[0]) fail(`only programs go in fences, and answers are never typed; tag it ${TAGS}`, strayFences[0]);
  switch (kind) {
    case "compiles":
    case "prints": {
      if (programs.length === 0) fail(`a ${kind} card needs a program; add a fence tagged ${TAGS}`);
      if (question || options.length > 0) fail(`a ${kind} card takes no question or options; remove them`);
      const results = await Promise.all(programs.map((program) => variantOf(section, program, kind, judge)));
      const mistakes = results.filter((result) => typeof result === "string");
      if (mistakes.length > 0) throw new LessonMistakes(mistakes);
      return { ...heading, kind, explanation, variants: results.filter((result) => typeof result !== "string") };
    }
    case "choice": {
      if (programs[0]) fail("a choice card's code is part of its question; move it into the quote", programs[0].line);
      if (options.length < 2 || options.length > 9 || options.filter(({ correct }) => correct).length !== 1) {
        fail('a choice card needs 2 to 9 options; mark one "- [x]" and the others "- [ ]"');
      }
      const asked = question || fail('a choice card needs a question; write it as a quote, after "> "');
      return { ...heading, kind, explanation, question: asked, options, variants: [] };
    }
    case "recall": {
      const front = question || fail('a recall card needs a front; write it as a quote, after "> "');
      const examples = programs.flatMap(({ code, language, why }) => [fenced(code, language), ...why]);
      const back = [...section.explanation, ...examples].join("\n\n") || fail("this card has no back; write one");
      return { ...heading, kind, explanation: "", front, back, variants: [] };
    }
    default:
      return fail(`"${kind}" is not a kind of card; use compiles, prints, choice or recall`);
  }
}
