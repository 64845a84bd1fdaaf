/** Tells which of a language's known rules a program's outcome rests on. */
import type { Rule } from "../../languages/rules.ts";
import type { Finding } from "./finding.ts";

export function brokenRules({ block, outcome, program }: Finding): Rule[] {
  const { errors } = block.language.rules;
  return outcome.type === "compile-error"
    ? errors.filter(({ when, within }) => when.test(outcome.message) && within?.test(program.code) !== false)
    : [];
}

/** A rule that fits a program's failing twin as well is not what tells the two apart. */
function telling(rules: Rule[], finding: Finding, twin?: Finding): Rule[] {
  // Within one block, the twin lacks nothing that this program has.
  const other = twin && twin.block !== finding.block ? twin.program.code : "";
  return rules.filter(({ when }) => when.test(finding.program.code) && !when.test(other));
}

/** Why a program compiles, if that is in doubt. */
export function permissionsOf(finding: Finding, twin?: Finding): Rule[] {
  return telling(finding.block.language.rules.permissions, finding, twin);
}

/** The rules that could be a program's point, likeliest first. The point of a fix is that it compiles. */
export function rulesOf(finding: Finding, twin?: Finding): Rule[] {
  const { outcome, block, made } = finding;
  if (made) return [made.rule];
  if (outcome.type === "compile-error") return brokenRules(finding);
  const behaviours = outcome.type === "compiles" ? [] : telling(block.language.rules.behaviours, finding, twin);
  const permissions = permissionsOf(finding, twin);
  return twin ? [...permissions, ...behaviours] : [...behaviours, ...permissions];
}
