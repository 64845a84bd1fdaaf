import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { readEnding } from "../../../src/languages/go/messages.ts";
import { DIFFERENCES } from "../../../src/languages/go/wasm/differences.ts";
import { runModule } from "../../../src/languages/go/wasm/run.ts";
import { WASM } from "../../../src/languages/go/wasm/targets.ts";
import { scratch } from "../../support/command.ts";
import { has } from "../../support/needs.ts";

const execute = promisify(execFile);

describe.skipIf(!has("go", "version"))("Go as WebAssembly", () => {
  let folder = "";
  const build = async (source, name, target, flags = "") => {
    const path = join(import.meta.dirname, "../../fixtures/wasm", source);
    const env = { ...process.env, CGO_ENABLED: "0", ...target };
    await execute("go", ["build", `-ldflags=-w ${flags}`, "-o", join(folder, name), path], { env });
    return join(folder, name);
  };
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "doesit-test-"));
    await Promise.all([build("cases.go", "cases.wasm", WASM), build("cases.go", "cases.exe")]);
  }, 300_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const world = (CASE, more = {}, env = {}) => ({
    seed: 0,
    start: 0,
    isSlow: false,
    args: ["main"],
    env: { CASE, ...env },
    ...more,
  });
  const run = async (...worlds) =>
    (await runModule(join(folder, "cases.wasm"), worlds)).map((exit) => exit.difference ?? readEnding(exit));
  const native = async (CASE, TARGET) => (await execute(join(folder, "cases.exe"), { env: { CASE, TARGET } })).stdout;
  const prints = (output) => ({ type: "prints", output });

  test("a program prints, panics and exits as it does on Linux", async () => {
    expect(await run(...["streams", "arithmetic", "nil", "deadlock", "exit"].map((name) => world(name)))).toEqual([
      prints("abc"),
      prints("-3 -3 1024 10000"),
      { type: "panics", output: "<nil>", message: expect.stringMatching(/nil pointer dereference$/) },
      { type: "panics", output: "", message: "fatal error: all goroutines are asleep - deadlock!" },
      { type: "no-outcome", reason: "exit", detail: "ends with exit status 3" },
    ]);
  });

  test("the clock and the order of maps are the world's", async () => {
    const clocks = await run(world("nap"), world("year"), world("year", { start: Date.UTC(2031, 5) }));
    expect(clocks).toEqual(["5s", "1970", "2031"].map(prints));
    const orders = await run(...Array.from({ length: 24 }, (_, run) => world("map", { seed: run % 12 })));
    expect(new Set(orders.map(({ output }) => output))).toEqual(new Set(["12", "21"]));
    expect(orders.slice(12)).toEqual(orders.slice(0, 12));
  });

  test.concurrent.for([
    ["spin", "endless"],
    ["sleep", "endless"],
    ["flood", "flood"],
    ["hoard", "memory"],
  ])("%s passes a limit: %s", async ([name, reason], { expect }) => {
    expect(await run(world(name))).toMatchObject([{ type: "no-outcome", reason }]);
  });

  test("whatever could differ from Linux stops the program, even under recover", async () => {
    const differences = {
      "decimal address": "address",
      "builtin address": "address",
      "huge slice": "allocation",
      "huge string": "allocation",
      "narrow conversion": "conversion",
      "unsigned conversion": "conversion",
      exp: "rounding",
      log: "rounding",
      hypot: "rounding",
      stdin: "files",
      recursion: "stack",
    };
    expect(await run(...Object.keys(differences).map((name) => world(name)))).toEqual(
      Object.values(differences).map((name) => DIFFERENCES[name]),
    );
  });

  test("a program sees none of the environment", async () => {
    expect(await run(world("environment"))).toEqual([prints("[CASE=environment]")]);
  });

  test("a file that a native program reads can be neither read nor written", async () => {
    const TARGET = join(scratch({ "note.txt": "private" }), "note.txt");
    expect(await native("read", TARGET)).toBe("private");
    expect(await run(world("read", {}, { TARGET }), world("write", {}, { TARGET }))).toEqual([
      DIFFERENCES.files,
      DIFFERENCES.files,
    ]);
    const direct = await build("direct.go", "direct.wasm", WASM, `-X "main.path=${TARGET}"`);
    expect(await runModule(direct, [world("")])).toMatchObject([{ difference: DIFFERENCES.files }]);
    expect(readFileSync(TARGET, "utf8")).toBe("private");
  });

  test("a server that a native program reaches hears nothing", async () => {
    let connections = 0;
    const server = createServer((socket) => socket.end(`${++connections}`)).listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    const TARGET = `127.0.0.1:${server.address().port}`;
    expect(await run(world("dial", {}, { TARGET }))).toEqual([prints("")]);
    expect([await native("dial", TARGET), connections]).toEqual(["connected", 1]);
  });

  test("a runner that fails is an error, and no answer", async () => {
    await expect(runModule(join(folder, "gone.wasm"), [world("")])).rejects.toThrow(/could not run.*gone\.wasm/);
  });
});
