import { createInterface } from "node:readline/promises";
import type { Sandbox } from "../languages/job.ts";
import { Judge } from "../languages/judge.ts";
import type { ProjectPlace } from "../languages/project.ts";
import { findSandbox, noSandbox, onlyWithConsent } from "../languages/sandbox.ts";
import { UserError } from "../system/errors.ts";
import { withoutProgressBar } from "./progress-bar.ts";

export interface Judging {
  trust?: boolean;
  /** False inside a full screen, where a question can't be put. */
  mayAsk?: boolean;
  /** How to do without a sandbox and without trust. */
  otherWay?: string;
  cache?: string;
  project?: ProjectPlace;
}

async function agrees(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test((await terminal.question(question).catch(() => "")).trim());
  } finally {
    terminal.close();
  }
}

/** Bubblewrap wherever it works, and else a language's own sandbox. Going without takes `--trust` or a yes. */
async function chooseSandbox({ trust, project, otherWay, mayAsk = true }: Judging): Promise<Sandbox> {
  const sandbox = await findSandbox();
  if (!("missing" in sandbox)) return sandbox;
  if (trust) return noSandbox;
  const risk = `Without one, the programs${project ? " and the project's build scripts" : ""} can do anything that you can.`;
  return onlyWithConsent(async () => {
    if (mayAsk && (await withoutProgressBar(() => agrees(`${sandbox.missing}\n${risk} Run them anyway? [y/N] `))))
      return;
    throw new UserError(
      `${sandbox.missing} ${risk} To run them anyway, add --trust.${otherWay && !project ? ` ${otherWay}` : ""}`,
    );
  });
}

/** Lends a judge to `work`, and leaves no process or temporary file behind, even on Ctrl-C. */
export async function withJudge<T>(options: Judging, work: (judge: Judge) => Promise<T>): Promise<T> {
  const judge = new Judge(await chooseSandbox(options), options.cache, options.project);
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const stop = (signal: NodeJS.Signals): void => {
    judge.close();
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.once(signal, stop);
  try {
    return await work(judge);
  } finally {
    for (const signal of signals) process.off(signal, stop);
    judge.close();
  }
}
