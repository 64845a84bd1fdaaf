import type { Outcome } from "../../deck/schema.ts";
import { best } from "../similarity.ts";
import { type Finding, failsToCompile } from "./finding.ts";
import { resemblance } from "./worth.ts";

function firstMatch(rules: [RegExp, string][], text: string): string | undefined {
  return rules.find(([pattern]) => pattern.test(text))?.[1];
}

function brokenRule({ block, outcome }: Finding): string | undefined {
  return outcome.type === "compile-error" ? firstMatch(block.language.rules.errors, outcome.message) : undefined;
}

/** The language's rule behind the outcome that is asked about. A fix is told which rule its twin breaks, and where. */
export function ruleNote(finding: Finding, asked: Outcome, siblings: Finding[]): string | undefined {
  const { block, program } = finding;
  const twin = best(siblings.filter(failsToCompile), (other) => resemblance(finding, other));
  if (asked.type !== "compile-error" && twin?.outcome.type === "compile-error") {
    const rule = brokenRule(twin);
    const line = twin.program.code.split("\n")[twin.outcome.line - 1]?.trim();
    if (rule) return `A twin of this program fails at \`${line}\`. Rule: ${rule}`;
  }
  const runs = asked.type === "prints" || asked.type === "panics";
  const rule = runs ? firstMatch(block.language.rules.behaviours, program.code) : brokenRule(finding);
  return rule && `Rule: ${rule}`;
}
