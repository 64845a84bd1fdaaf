import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { findPython } from "../../../src/languages/python/installation.ts";

const top = mkdtempSync(join(tmpdir(), "doesit-test-"));
afterAll(() => rmSync(top, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function onlyOnPath(scripts, name = "bin") {
  const folder = join(mkdtempSync(join(top, "p")), name);
  mkdirSync(folder);
  for (const [command, body] of Object.entries(scripts)) {
    writeFileSync(join(folder, command), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  vi.stubEnv("PATH", folder);
}

const says = (kind, version) => `printf '${kind}\\n${version}\\n/real/bin/python\\n/real'`;

describe.skipIf(process.platform === "win32")("finding Python", () => {
  test.each([
    ["there is none", {}, /no `python3` on the PATH\. Install it/],
    ["it is too old", { python3: says("cpython", "3.9.18") }, /3\.10 or later, and .*python3 is Python 3\.9\.18/],
    ["it is not CPython", { python3: says("pypy", "3.10.1") }, /is pypy, not CPython/],
    ["it is something else", { python3: "echo hello" }, /does not give its version/],
  ])("says so if %s", async (_, scripts, message) => {
    onlyOnPath(scripts);
    await expect(findPython()).rejects.toThrow(message);
  });

  test("passes on what a broken shim says", async () => {
    onlyOnPath({ python3: "echo 'version 3.12 is not installed' >&2; exit 1" }, "shims");
    await expect(findPython()).rejects.toThrow(/3\.12 is not installed\. It is a version manager's shim/);
  });

  test("takes the interpreter behind `python` where `python3` won't do", async () => {
    onlyOnPath({ python3: says("cpython", "3.8.1"), python: says("cpython", "3.12.4") });
    expect(await findPython()).toMatchObject({
      name: "CPython 3.12.4",
      languageVersion: "3.12",
      executable: "/real/bin/python",
    });
  });
});
