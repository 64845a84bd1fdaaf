import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { BIN, doesit, scratch } from "../support/command.ts";
import { hasGo, hasSandbox } from "../support/needs.ts";

const RECALL = "## Zero\n\n- id: zero\n- tags: basics\n\n> What is an int's zero value?\n\nIt is 0.\n";
const PAGE =
  "# Division\n\nWhat does this print?\n\n```go\nfmt.Println(7 / 2)\n```\n\nDividing two integers drops the remainder.\n";

function workspace(files) {
  const [cwd, home] = [scratch(files), scratch()];
  const generate = (args, more) => doesit(["generate", "--trust", ...args], { home, cwd, ...more });
  return { cwd, home, generate, read: (file) => readFileSync(join(cwd, file), "utf8") };
}

/** A PATH that holds only these commands. */
function pathWith(...commands) {
  const folder = scratch();
  for (const name of commands)
    symlinkSync(spawnSync("which", [name], { encoding: "utf8" }).stdout.trim(), join(folder, name));
  return { PATH: folder };
}

describe("where the deck goes", () => {
  test("with no option it is installed under the first path's name, and needs no compiler without programs", () => {
    const { home, generate } = workspace({ "Team Notes/a.md": RECALL });
    expect(generate(["Team Notes"], { env: { PATH: "" } }).stdout).toContain("Next: doesit study team-notes");
    expect(readdirSync(join(home, "decks"))).toEqual(["team-notes.deck.json"]);
  });

  test("--out only writes the file, with its documents relative to it and the README's description", () => {
    const { home, generate, read } = workspace({
      "lessons/a.md": RECALL,
      "lessons/README.md": "# Ours\n\nWhat we forget.\n",
    });
    generate(["lessons", "--out", "decks/x.deck.json"]);
    expect(JSON.parse(read("decks/x.deck.json"))).toMatchObject({
      name: "x",
      description: "What we forget.",
      documents: { paths: ["../lessons"] },
    });
    generate(["lessons", "--out", "decks/x.deck.json", "--name", "ours"]);
    expect([JSON.parse(read("decks/x.deck.json")).name, existsSync(join(home, "decks"))]).toEqual(["ours", false]);
  });

  test.each([
    ["not a deck", "my notes"],
    ["from a newer release", '{"format":"doesit-deck","version":99}'],
  ])("a file that is %s is not overwritten", (_, content) => {
    const { generate, read } = workspace({ "a.md": RECALL, "x.json": content });
    expect(generate(["a.md", "--out", "x.json"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("won't be overwritten"),
    });
    expect(read("x.json")).toBe(content);
  });

  test.each([
    ["import", { documents: undefined }],
    ["decks add", { origin: "/elsewhere" }],
  ])("an installed deck that came from %s is not overwritten", (command, fields) => {
    const { home, generate } = workspace({ "a.md": RECALL });
    expect([generate(["a.md"]).status, generate(["a.md"]).status]).toEqual([0, 0]);
    const path = join(home, "decks/a.deck.json");
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), ...fields }));
    expect(generate(["a.md"])).toMatchObject({ status: 1, stderr: expect.stringContaining(`doesit ${command}`) });
  });

  test("a mistake in a lesson leaves the old deck whole", () => {
    const { generate, read } = workspace({ "a.md": RECALL, "b.md": RECALL });
    generate(["a.md", "--out", "x.deck.json"]);
    const before = read("x.deck.json");
    expect(generate([".", "--out", "x.deck.json"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("b.md:1"),
    });
    expect(read("x.deck.json")).toBe(before);
  });
});

describe("bad input", () => {
  test.skipIf(process.platform === "win32")(
    "binary files, huge files and loops are skipped by name, and hidden ones silently",
    () => {
      const hidden = { "d/.git/a.md": RECALL, "d/node_modules/a.md": RECALL, "d/x.deck.json": "\0" };
      const { cwd, generate } = workspace({
        ...hidden,
        "d/a.md": RECALL,
        "d/big.txt": "",
        "d/logo.png": "\x89PNG\0\0\0\0\0\0",
      });
      truncateSync(join(cwd, "d/big.txt"), 11_000_000);
      symlinkSync(".", join(cwd, "d/loop"));
      symlinkSync("self", join(cwd, "d/self"));
      const { cards, skipped } = generate(["d", "--json"]).json();
      expect([cards, skipped.map(({ path }) => path).sort()]).toEqual([
        1,
        ["d/big.txt", "d/logo.png", "d/loop", "d/self"],
      ]);
      expect(generate(["d/big.txt"])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("the limit is 10 MB"),
      });
    },
  );

  test.each([
    [["gone.md"], 1, "gone.md: can't read this: no such file"],
    [["a.txt"], 1, "a.txt: no cards, because there is no Go, Rust,"],
    [["a.txt", "--encoding", "klingon"], 2, '"klingon" is not an encoding'],
  ])("%j says what is wrong", (args, status, message) => {
    const { generate } = workspace({ "a.txt": "Only prose.\n" });
    expect(generate(args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });

  test("with no bubblewrap, Go asks for its compiler and not for --trust", () => {
    const { cwd, home } = workspace({ "a.md": PAGE });
    const { status, stderr } = doesit(["generate", "a.md"], { home, cwd, env: { PATH: "" } });
    expect([status, stderr]).toEqual([1, expect.stringContaining("go.dev/dl")]);
    expect(stderr).not.toContain("--trust");
  });

  test.skipIf(!hasSandbox)("a missing compiler is named", () => {
    const { generate } = workspace({ "a.md": PAGE });
    expect(generate(["a.md"], { env: pathWith("bwrap") })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("go.dev/dl"),
    });
  });
});

describe.skipIf(!hasGo)("with Go", () => {
  test("stdin, UTF-16 and CRLF give the same cards, and a second run the same bytes", () => {
    const { generate, read } = workspace({
      "a/p.md": PAGE,
      "b/p.md": Buffer.from(`\ufeff${PAGE.replaceAll("\n", "\r\n")}`, "utf16le"),
    });
    const [first, again, windows, piped] = ["a", "a", "b", "-"].map((path) => {
      generate([path, "--out", "x.deck.json"], { input: PAGE });
      return read("x.deck.json");
    });
    expect([again, windows.replace('"b"', '"a"')]).toEqual([first, first]);
    expect(JSON.parse(piped).cards[0].variants[0].code).toBe(JSON.parse(first).cards[0].variants[0].code);
  });

  test("one missing compiler leaves out only its own blocks", () => {
    const { generate } = workspace({ "a.md": `${PAGE}\n# Moves\n\n\`\`\`rust\nlet a = 1;\n\`\`\`\n` });
    const { status, stderr, json } = generate(["a.md", "--json"], { env: pathWith("bwrap", "go") });
    expect([status, stderr]).toEqual([0, expect.stringContaining("rustup.rs")]);
    expect(json()).toMatchObject({ cards: 1, leftOut: [{ file: "a.md", line: 14, reason: "missing-compiler" }] });
  });

  test("the summary gives a few blocks for each reason, --verbose all, and escapes as text", () => {
    const { generate } = workspace({ "a.md": PAGE, "b\x1b[2J.md": "```ruby\nnil\n```\n".repeat(5) });
    const { stdout } = generate([".", "--name", "a"]);
    expect(stdout).toMatch(/ 5 {2}not Go, Rust,[\s\S]*\nMade 1 card with \d programs? from 2 documents\.\nInstalled/);
    expect(stdout.match(/b\\x1b\[2J\.md:\d+/g)).toHaveLength(3);
    expect(generate([".", "--name", "a", "--verbose"]).stdout.match(/\.md:\d+/g)).toHaveLength(5);
  });

  test("a private temporary folder does not break the sandbox, even for root", () => {
    const { cwd, home } = workspace({ "a.md": PAGE });
    expect(doesit(["generate", "a.md"], { home, cwd, env: { TMPDIR: scratch() } }).status).toBe(0);
  });

  test("an interrupted run leaves the old deck whole, and no temporary files", async () => {
    const { cwd, home, generate, read } = workspace({
      "a.md": RECALL,
      "b.md": PAGE.replace("fmt.Println(7 / 2)", "n := 1\nprint(n)\nfor {}"),
    });
    generate(["a.md", "--out", "x.deck.json"]);
    const [before, TMPDIR] = [read("x.deck.json"), scratch()];
    chmodSync(TMPDIR, 0o755);
    const env = { ...process.env, DOESIT_HOME: home, TMPDIR };
    const child = spawn(process.execPath, [BIN, "generate", ".", "--out", "x.deck.json"], { cwd, env });
    await vi.waitUntil(() => readdirSync(TMPDIR).some((name) => existsSync(join(TMPDIR, name, "main.exe"))), 60_000);
    child.kill("SIGINT");
    await once(child, "close");
    expect([read("x.deck.json"), readdirSync(TMPDIR)]).toEqual([before, []]);
  });
});

test("--language leaves the other languages' blocks out, and names the choices for one that it does not know", () => {
  const script = "# Sums\n\n```js\nconsole.log(1 + '2');\n```\n\nWith a string, `+` concatenates.\n";
  const { generate } = workspace({ "a.md": `${PAGE}\n${script}` });
  expect(generate(["a.md", "--language", "js", "--json"]).json()).toMatchObject({
    cards: 1,
    leftOut: [{ reason: "other-language", detail: "go" }],
  });
  expect(generate(["a.md", "--language", "cobol"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("go, rust, javascript"),
  });
});
