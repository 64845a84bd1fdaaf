import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runProcess } from "../../src/languages/process.ts";
import { scratch } from "../support/command.ts";

/** A shell whose program writes its id to a file, and then passes a limit. */
async function programOfStoppedShell(folder) {
  const program = `sh -c 'echo $$ >program.pid; echo flood; exec sleep 100'; exit`;
  const exit = await runProcess({ argv: ["/bin/sh", "-c", program], cwd: folder, seconds: 60, outputBytes: 1 });
  expect(exit.exceeded).toBe("output");
  return Number(readFileSync(join(folder, "program.pid"), "utf8"));
}

/** A container may have nothing that reaps an orphan, so a zombie counts as ended. */
function hasEnded(pid) {
  try {
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return true;
  }
}

const onLinux = test.skipIf(process.platform !== "linux");

onLinux("passing a limit ends the program, and not only its shell", async () => {
  const pid = await programOfStoppedShell(scratch());
  await expect.poll(() => hasEnded(pid), { timeout: 30_000 }).toBe(true);
});

onLinux("on Windows, taskkill is asked to end the whole tree while its root is alive", async () => {
  const standIn = `#!/bin/sh
cd "$(dirname "$0")/.." && [ "$1 $3 $4" = "/pid /t /f" ] && read program <program.pid &&
  grep -q "^PPid:.$2$" /proc/$program/status && kill -9 $program $2`;
  const folder = scratch({ "System32/taskkill.exe": standIn });
  chmodSync(join(folder, "System32/taskkill.exe"), 0o755);
  vi.stubEnv("SystemRoot", folder);
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  onTestFinished(() => {
    platform.mockRestore();
    vi.unstubAllEnvs();
  });
  const pid = await programOfStoppedShell(folder);
  await expect.poll(() => hasEnded(pid), { timeout: 30_000 }).toBe(true);
});
