import { spawnSync } from "node:child_process";

/** Whether a test that needs this command can run. With DOESIT_TEST_ALL=1 nothing skips: a missing tool fails. */
export function has(command, ...args) {
  return process.env.DOESIT_TEST_ALL === "1" || spawnSync(command, args, { stdio: "ignore" }).status === 0;
}

export const hasSandbox = has("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true");
export const hasGo = hasSandbox && has("go", "version");
export const hasRust = hasSandbox && has("rustc", "--version");
