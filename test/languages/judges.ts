import { afterAll } from "vitest";
import { Judge } from "../../src/languages/judge.ts";
import { findSandbox } from "../../src/languages/sandbox.ts";

/** A judge in the real sandbox, shared by the tests of one file. */
export async function sharedJudge() {
  const judge = new Judge(await findSandbox());
  afterAll(() => judge.close());
  return judge;
}
