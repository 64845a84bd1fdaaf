import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { Judge } from "../../src/languages/judge.ts";
import { findSandbox } from "../../src/languages/sandbox.ts";

/** A folder of these files, and a judge of the project at `inside`, for one suite. Closing a judge stops every process, so suites take turns. */
export async function sharedProject(files, inside, sandbox = undefined) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), "doesit-test-")));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(top, name)), { recursive: true });
    writeFileSync(join(top, name), content);
  }
  const judge = new Judge(sandbox ?? (await findSandbox()), undefined, { root: join(top, inside) });
  afterAll(() => {
    judge.close();
    rmSync(top, { recursive: true, force: true });
  });
  return { top, judge };
}
