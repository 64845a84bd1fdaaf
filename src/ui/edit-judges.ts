/** The judges of a learner's edits. Each lasts until the application ends, so that a project is built only once. */
import { LANGUAGES } from "../languages/index.ts";
import { Judge } from "../languages/judge.ts";
import type { Program } from "../languages/language.ts";
import type { ProjectPlace } from "../languages/project.ts";
import { findSandbox, noSandbox } from "../languages/sandbox.ts";

const judges = new Map<string, Judge>();

/** A judge for the program, or why there is no sandbox for it. */
export async function judgeOfEdits(
  { language }: Program,
  project: ProjectPlace | undefined,
  isTrusted: boolean,
): Promise<Judge | { missing: string }> {
  const key = JSON.stringify([language, project, isTrusted]);
  const known = judges.get(key);
  if (known) return known;
  const found = isTrusted ? noSandbox : await findSandbox();
  const sandbox = "missing" in found ? (LANGUAGES[language].ownSandbox ?? found) : found;
  if ("missing" in sandbox) return sandbox;
  const judge = new Judge(sandbox, undefined, project);
  judges.set(key, judge);
  process.once("exit", () => judge.close());
  return judge;
}

/** After a failure, which the learner may mend before the next try. */
export function forgetJudge(judge: Judge): void {
  for (const [key, each] of judges) if (each === judge) judges.delete(key);
}
