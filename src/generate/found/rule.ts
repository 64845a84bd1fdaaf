import { blamedLines } from "../../deck/outcome.ts";
import { best, wordsOf } from "../similarity.ts";
import { type Finding, failsToCompile, squeezed } from "./finding.ts";
import { resemblance } from "./worth.ts";

const NEAR_TWIN = 0.9;

function firstMatch(rules: [RegExp, string][], text: string): string | undefined {
  return rules.find(([pattern]) => pattern.test(text))?.[1];
}

function brokenRule({ block, outcome }: Finding): string | undefined {
  return outcome.type === "compile-error" ? firstMatch(block.language.rules.errors, outcome.message) : undefined;
}

/** The name that a line declares, if it opens a function or sets a variable. */
function declaredBy(line: string): string | undefined {
  return /^\s*(?:func |fn |var |let (?:mut )?|(?=\w+ :=))(\w+)/.exec(line)?.[1];
}

/** What a failing twin has that this program lacks: its blamed line, after another form of a name that the line rests on. */
function differenceFrom({ program }: Finding, twin: Finding): string[] {
  const own = new Set(squeezed(program.code));
  const isNew = (line: string): boolean => !own.has(squeezed(line).join());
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
  return [cause ?? [], blamed].flat().map((line) => line.trim().replace(/ \{$/, ""));
}

/** The language's rules behind a program's outcome. A fix is told which rule its twin breaks, and with what lines. */
export function ruleNote(finding: Finding, siblings: Finding[]): string | undefined {
  const { block, program } = finding;
  const own = failsToCompile(finding) ? brokenRule(finding) : firstMatch(block.language.rules.behaviours, program.code);
  const twin = failsToCompile(finding)
    ? undefined
    : best(siblings.filter(failsToCompile), (other) => resemblance(finding, other));
  const broken = twin && brokenRule(twin);
  if (!twin || !broken) return own && `Rule: ${own}`;
  const lines = differenceFrom(finding, twin).map((line) => `\`${line}\``);
  // A near twin differs only in the broken rule; a fix that takes another road has a rule of its own.
  const further = own && resemblance(finding, twin) < NEAR_TWIN ? `\n\nIn this program: ${own}` : "";
  return `A twin with ${lines.join(" and ")} doesn't compile. Rule: ${broken}${further}`;
}
