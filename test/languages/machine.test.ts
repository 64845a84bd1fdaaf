import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failedBuild } from "../../src/languages/ending.ts";
import { findGo } from "../../src/languages/go/installation.ts";
import { Judge } from "../../src/languages/judge.ts";
import { withPatience } from "../../src/languages/machine.ts";
import { askTool } from "../../src/languages/process.ts";
import { brokenSandbox, findSandbox } from "../../src/languages/sandbox.ts";
import { BIN, doesit, scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";

// Only the yardstick that runs beside a late program is asked for in this way.
vi.mock("../../src/languages/process.ts", async (original) => ({ ...(await original()), askTool: vi.fn() }));

const HELLO = join(import.meta.dirname, "../fixtures/judge/hello.md");
const exit = (status, stdout = "", more = {}) => ({
  status,
  stdout: Buffer.from(stdout),
  stderr: Buffer.from(""),
  ...more,
});
const stored = (cache) => readdirSync(cache, { recursive: true }).filter((name) => name.endsWith(".json"));

describe("a run that is stopped", () => {
  const late = [exit(137, "", { exceeded: "time" })];
  const runOf = (...results) => withPatience({ runProgram: async () => results.shift() }).runProgram({});

  test("is tried again", async () => {
    askTool.mockResolvedValue(exit(137));
    expect(await runOf(late, [exit(0)])).toMatchObject([{ status: 0 }]);
    expect(await runOf([exit(137)], [exit(0)])).toMatchObject([{ status: 0 }]);
  });

  test("is late by its own doing only if the machine had time to spare", async () => {
    askTool.mockResolvedValue(exit(0));
    expect(await runOf(late, late)).toBe(late);
    askTool.mockResolvedValue(exit(137));
    await expect(runOf(late, late)).rejects.toThrow("too busy");
  });
});

test("a linker that finds the disk full gives an error", () => {
  expect(() => failedBuild(exit(2, "link: mapping output file failed: no space left on device"))).toThrow(
    "disk is full",
  );
});

test("AppArmor is blamed only where its rule is on and a namespace was denied", () => {
  const ubuntu = (name) => (name === "kernel.apparmor_restrict_unprivileged_userns" ? "1" : undefined);
  const denied = "bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted";
  expect(brokenSandbox(denied, ubuntu).missing).toContain("AppArmor");
  expect(brokenSandbox(denied, () => undefined).missing).not.toContain("AppArmor");
  expect(brokenSandbox("bwrap: execvp prlimit: No such file or directory", ubuntu).missing).not.toContain("AppArmor");
});

test("what older releases cached is deleted", () => {
  const cache = scratch({ "judged/a.json": "{}", "other.json": "{}" });
  new Judge({}, cache);
  expect(stored(cache)).toEqual(["other.json"]);
});

test.skipIf(process.platform === "win32").each([
  ["shims/go", /shims\/go is a version manager's shim.*No version is set/],
  ["bin/go", /bin\/go env` failed \(No version is set/],
])("when %s fails, its own words are given", async (name, message) => {
  const path = join(scratch({ [name]: "#!/bin/sh\necho No version is set >&2; exit 126\n" }), name);
  chmodSync(path, 0o755);
  vi.stubEnv("PATH", join(path, ".."));
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(findGo()).rejects.toThrow(message);
});

describe.skipIf(!hasGo)("a faulty machine", () => {
  test("Go's settings change no answer, in the environment or in its file", () => {
    const home = scratch({ env: "GOOS=windows\nGOARCH=386\nGOEXPERIMENT=jsonv2\n" });
    const env = { GOAMD64: "v3", GOENV: join(home, "env"), GOFLAGS: "-race", GODEBUG: "panicnil=1" };
    const out = join(home, "a.deck.json");
    expect(doesit(["generate", HELLO, "--out", out], { home, env })).toMatchObject({ status: 0 });
    expect(JSON.parse(readFileSync(out, "utf8")).cards[0].variants[0].outcome.output).toBe("1\n");
  });

  test.each([
    ["a noexec temporary folder", "TMPDIR", "noexec", /is mounted noexec/],
    ["a full temporary folder", "TMPDIR", "size=16k", /is full/],
    ["a full GOCACHE", "GOCACHE", "size=16k", /disk is full.*GOCACHE/],
  ])("%s is named, and leaves no deck or verdict", (_, variable, options, message) => {
    const [home, mount] = [scratch(), scratch()];
    const script = `mount -t tmpfs -o ${options} none "$0" || exit 77; ${variable}="$0" exec "$@"`;
    const command = [process.execPath, BIN, "generate", HELLO, "--trust", "--out", join(home, "a.deck.json")];
    const { status, stderr } = spawnSync("unshare", ["-rm", "sh", "-c", script, mount, ...command], {
      env: { ...process.env, DOESIT_HOME: home },
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(existsSync(join(home, "a.deck.json"))).toBe(false);
    expect(stored(home).filter((name) => /"type"/.test(readFileSync(join(home, name), "utf8")))).toEqual([]);
  });

  async function judgeWith(fault) {
    const [sandbox, cache] = [await findSandbox(), scratch()];
    const runTool = async (job) => fault(job) ?? sandbox.runTool(job);
    const judge = new Judge({ isolated: true, runTool, runProgram: (job) => sandbox.runProgram(job) }, cache);
    const { languageVersion } = await judge.toolchain("go");
    const program = { language: "go", languageVersion, code: "package main\nfunc main() { println(7) }\n" };
    return { judge, cache, program };
  }

  test("a compiler that blames every program fails its proof", async () => {
    const { judge, cache, program } = await judgeWith(() => exit(2, "main.go:2:1: undefined: println"));
    await expect(judge.verdict(program, "compiles")).rejects.toThrow(/does not work here.*undefined: println/);
    expect(stored(cache)).toEqual([]);
  });

  test("a formatter that is killed has not found a syntax error", async () => {
    const { judge, program } = await judgeWith(() => exit(137));
    await expect(judge.format(program)).rejects.toThrow("gofmt failed (it was killed)");
  });

  test("neither a failure that may pass nor work that rests on it is kept", async () => {
    const isOurs = ({ folder }) =>
      existsSync(join(folder, "main.go")) && readFileSync(join(folder, "main.go"), "utf8").includes("println(7)");
    const { judge, cache, program } = await judgeWith((job) => (isOurs(job) ? exit(139) : undefined));
    const work = async () => (await judge.verdict(program, "compiles")).type;
    expect(await judge.remember(["go"], "section", work, () => true)).toBe("no-outcome");
    expect(stored(cache)).toEqual([]);
    await judge.remember(
      ["go"],
      "another",
      async () => 1,
      () => true,
    );
    expect(stored(cache)).toHaveLength(1);
  });
});
