/** Tells the learner how a program differs from its twin. */
import { blamedLines, describeOutcome } from "../../deck/outcome.ts";
import { wordsOf } from "../similarity.ts";
import { bodyLines, type Explained, type Finding, failsToCompile, shapesOf, squeezed } from "./finding.ts";

const MOST_QUOTED = 2;

/** The name that a line declares, if it opens a function or sets a variable. */
function declaredBy(line: string): string | undefined {
  return /^\s*(?:func |fn |var |let (?:mut )?|(?=\w+ :=))(\w+)/.exec(line)?.[1];
}

/** A test for the lines that some code lacks, however they are formatted. */
function missingFrom(code: string): (line: string) => boolean {
  const own = new Set(squeezed(code));
  return (line) => !own.has(squeezed(line).join());
}

/** What a failing twin has that this program lacks: its blamed line, after another form of a name that the line rests on. */
function differenceFrom({ program }: Finding, twin: Finding): string[] {
  const isNew = missingFrom(program.code);
  const lines = twin.program.code.split("\n");
  const at = (blamedLines(twin.outcome)[0] ?? 1) - 1;
  const blamed = lines[at] ?? "";
  const names = wordsOf(
    `${blamed} ${declaredBy(lines.slice(0, at).findLast((line) => /^(func|fn) /.test(line)) ?? "")}`,
  );
  const redeclared = new Set(program.code.split("\n").map(declaredBy));
  const cause = lines.slice(0, at).findLast((line) => {
    const name = declaredBy(line);
    return name !== undefined && isNew(line) && redeclared.has(name) && names.has(name.toLowerCase());
  });
  // Where this program has the blamed line too, the fault lies in whatever else the twin has.
  const shapes = new Set(shapesOf(program.code));
  const others = lines.filter((line) => shapesOf(line).some((shape) => !shapes.has(shape)));
  return !cause && others.length === 1 ? others : [cause ?? [], blamed].flat();
}

function quoted(lines: string[]): string {
  const texts = lines.map((line) => `\`${line.trim().replace(/ \{$/, "").replace(/\s+/g, " ")}\``);
  return `${texts.length > 1 ? "lines" : "line"} ${texts.join(" and ")}`;
}

/** For a fix: which rule its twin breaks, and with what lines. */
export function twinNote(fix: Finding, twin: Explained): string {
  const note = `A twin with the ${quoted(differenceFrom(fix, twin))} doesn't compile.`;
  return twin.rule ? `${note} ${twin.rule.text}` : note;
}

/** For a program that doesit made: what the document's own has, and does. */
export function originNote({ program }: Finding, from: Finding): string {
  const lines = bodyLines(from.program.code).filter(missingFrom(program.code));
  const outcome = failsToCompile(from) ? "doesn't compile" : describeOutcome(from.outcome);
  return `doesit made this twin. The document's program, with the ${quoted(lines.slice(0, MOST_QUOTED))}, ${outcome}.`;
}
