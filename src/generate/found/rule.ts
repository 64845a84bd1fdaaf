import { blamedLines } from "../../deck/outcome.ts";
import { best } from "../similarity.ts";
import { bodyLines, type Finding, failsToCompile, squeezed } from "./finding.ts";
import { resemblance } from "./worth.ts";

function firstMatch(rules: [RegExp, string][], text: string): string | undefined {
  return rules.find(([pattern]) => pattern.test(text))?.[1];
}

function brokenRule({ block, outcome }: Finding): string | undefined {
  return outcome.type === "compile-error" ? firstMatch(block.language.rules.errors, outcome.message) : undefined;
}

/** What a failing twin has that this program lacks: the blamed line, or else the first line that differs. */
function differenceFrom({ program }: Finding, { program: { code }, outcome }: Finding): string | undefined {
  const own = new Set(squeezed(program.code));
  const blamed = blamedLines(outcome).flatMap((line) => code.split("\n")[line - 1] ?? []);
  const lines = [...blamed, ...bodyLines(code)];
  return lines.find((line) => !own.has(squeezed(line).join()))?.trim();
}

/** The language's rule behind a program's outcome. A fix is told which rule its twin breaks, and with what line. */
export function ruleNote(finding: Finding, siblings: Finding[]): string | undefined {
  const { block, program } = finding;
  const twin = failsToCompile(finding)
    ? undefined
    : best(siblings.filter(failsToCompile), (other) => resemblance(finding, other));
  const [broken, difference] = twin ? [brokenRule(twin), differenceFrom(finding, twin)] : [];
  if (broken && difference) return `A twin of this program, with \`${difference}\`, doesn't compile. Rule: ${broken}`;
  const rule = failsToCompile(finding)
    ? brokenRule(finding)
    : firstMatch(block.language.rules.behaviours, program.code);
  return rule && `Rule: ${rule}`;
}
