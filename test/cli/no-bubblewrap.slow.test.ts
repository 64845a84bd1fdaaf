import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { has } from "../support/needs.ts";
import { open } from "../support/screen.ts";

const lesson = (id, language, code) =>
  `## ${id}\n\n- id: ${id}\n- kind: prints\n\nWhy.\n\n\`\`\`${language}\n${code}\n\`\`\`\n`;
const HALVES = lesson("halves", "go", "func main() { print(7 / 2) }");
const NATIVE = lesson("native", "go", "func main() { print(math.Hypot(3, 4) == 5) }");
const RUST = lesson("rust", "rust", 'fn main() { print!("{}", 7 / 2); }');

/** A machine whose bubblewrap is broken. */
function machine(files) {
  const [cwd, home] = [scratch(files), scratch({ "bin/bwrap": "#!/bin/sh\necho broken >&2; exit 1\n" })];
  chmodSync(join(home, "bin/bwrap"), 0o755);
  const options = { home, cwd, env: { PATH: join(home, "bin") + delimiter + process.env.PATH } };
  return { cwd, options, run: (...args) => doesit(args, options) };
}

describe.skipIf(!has("go", "version"))("Go with no bubblewrap", { timeout: 300_000 }, () => {
  test("needs no flag; --trust runs natively, and neither way is given the other's results", () => {
    const { cwd, run } = machine({ "a.md": HALVES + NATIVE });
    const generate = (...flags) => run("generate", "a.md", "--out", "a.deck.json", ...flags);
    const refusal = {
      status: 1,
      stderr: expect.stringMatching(/a\.md:\d+: .*can't be judged in WebAssembly.*--trust/),
    };
    expect([generate(), generate("--trust").status, generate()]).toMatchObject([refusal, 0, refusal]);

    expect(run("check", "a.deck.json")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/WebAssembly can judge holds.*\n1 answer was not checked.*\n {2}native, variant 1/),
    });
    const path = join(cwd, "a.deck.json");
    writeFileSync(path, readFileSync(path, "utf8").replace('"output": "3"', '"output": "4"'));
    expect(run("check", path, "--json").json()).toMatchObject({
      ok: false,
      decks: [{ changes: [{ card: "halves" }], unjudged: [{ card: "native", now: { reason: "platform" } }] }],
    });
  });
});

describe.skipIf(!has("rustc", "--version"))("Rust with no bubblewrap", () => {
  test("runs only after a yes or with --trust", async () => {
    const { options, run } = machine({ "a.md": RUST });
    expect(run("generate", "a.md")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/bubblewrap.*can do anything.*--trust/),
    });
    const terminal = open(["generate", "a.md"], options);
    await terminal.see(/Run\s+them\s+anyway\?/);
    await terminal.press("y\r", "doesit study a");
  });
});
