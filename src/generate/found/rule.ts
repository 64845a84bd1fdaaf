/** Tells which of a language's known rules a program's outcome rests on. */
import type { Rule } from "../../languages/rules.ts";
import type { Finding } from "./finding.ts";

function brokenRules({ block, outcome, program }: Finding): Rule[] {
  const { errors } = block.language.rules;
  return outcome.type === "compile-error"
    ? errors.filter(({ when, within }) => when.test(outcome.message) && within?.test(program.code) !== false)
    : [];
}

/** Why a program compiles, if that is in doubt. A rule that fits its failing twin as well is not what tells them apart. */
export function permissionsOf({ block, program }: Finding, twin?: Finding): Rule[] {
  // Within one block, the twin lacks nothing that this program has.
  const other = twin && twin.block !== block ? twin.program.code : "";
  return block.language.rules.permissions.filter(({ when }) => when.test(program.code) && !when.test(other));
}

/** The rules that could be a program's point, likeliest first. The point of a fix is that it compiles. */
export function rulesOf(finding: Finding, twin?: Finding): Rule[] {
  const { outcome, block, made } = finding;
  if (made) return [made.rule];
  if (outcome.type === "compile-error") return brokenRules(finding);
  const fits = ({ when }: Rule): boolean => outcome.type !== "compiles" && when.test(finding.program.code);
  const behaviours = block.language.rules.behaviours.filter(fits);
  const permissions = permissionsOf(finding, twin);
  return twin ? [...permissions, ...behaviours] : [...behaviours, ...permissions];
}
