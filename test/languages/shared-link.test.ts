import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { canShare } from "../../src/languages/go/shared-link.ts";
import { Judge } from "../../src/languages/judge.ts";
import { findSandbox } from "../../src/languages/sandbox.ts";
import { parserFor } from "../../src/languages/syntax.ts";
import { scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";

const program = (body, declarations = "") =>
  `package main\n\nimport "fmt"\n\n${declarations}\n\nfunc main() {\n${body}\n}\n`;
const NAMED = "type tag int\nfunc (tag) show() {}";
const GENERIC = `${NAMED}\ntype box[T any] struct{}`;

const SHARED = [
  program('fmt.Printf("%T %#v", tag(1), []tag{2})', NAMED),
  program('print("a"); fmt.Print("b"); defer println("c")'),
  program('fmt.Print("a"); var t *tag; any(t).(interface{ show() }).show()', NAMED),
  program('fmt.Print("a"); <-make(chan int)'),
];
const ALONE = [
  program('fmt.Print(len(fmt.Sprintf("%T", box[tag]{})))', GENERIC),
  program("defer func() { fmt.Print(recover()) }(); var t *tag; any(t).(interface{ show() }).show()", NAMED),
  program('fmt.Print("main")', 'func init() { print("init") }'),
  program('fmt.Print("main")', 'var _, _ = fmt.Print("var")'),
  program("fmt.Print(len(map[any]int{1: 1, tag(1): 2}))", NAMED),
];

test("a program that could tell its package's path, or that initialises anything, is linked alone", async () => {
  const parse = await parserFor("go");
  expect(SHARED.filter((code) => !parse(code, canShare))).toEqual([]);
  expect(ALONE.filter((code) => parse(code, canShare))).toEqual([]);
});

describe.skipIf(!hasGo)("judged together", () => {
  test("%T, initialisation, panics and deadlocks come out as under plain go run", async () => {
    const sandbox = await findSandbox();
    const started = [];
    const runProgram = (job) => started.push(job.commands[0]) && sandbox.runProgram(job);
    const judge = new Judge({ isolated: true, runTool: (job) => sandbox.runTool(job), runProgram });
    const { languageVersion } = await judge.toolchain("go");
    const codes = [...SHARED, ...ALONE];
    const verdicts = await Promise.all(
      codes.map((code) => judge.verdict({ language: "go", languageVersion, code }, "prints")),
    );
    expect(started.filter((command) => command.length === 1).length).toBeLessThan(codes.length);
    for (const [index, code] of codes.entries()) {
      const cwd = scratch({ "main.go": code, "go.mod": `module plain\n\ngo ${languageVersion}\n` });
      const { status, stdout } = spawnSync("sh", ["-c", "go run . 2>&1"], { cwd, encoding: "utf8" });
      const { type, output, message } = verdicts[index];
      expect([type, message ? `${output}${message}` : output]).toEqual([
        status === 0 ? "prints" : "panics",
        stdout.split(/\n\ngoroutine|\n\[signal/)[0],
      ]);
    }
  });

  test("a program that never ends costs the others in its executable nothing", async () => {
    const judge = new Judge(await findSandbox());
    const { languageVersion } = await judge.toolchain("go");
    const codes = ["fmt.Print(1)", "for { fmt.Print(2) }", "fmt.Print(3)", "fmt.Print(4)"].map((body) => program(body));
    const verdicts = await Promise.all(
      codes.map((code) => judge.verdict({ language: "go", languageVersion, code }, "prints")),
    );
    expect(verdicts.map(({ output, reason }) => output ?? reason)).toEqual(["1", "flood", "3", "4"]);
  });

  test("tools that share a sandbox each get their own folder, input and arguments, at the usual path", async () => {
    const sandbox = await findSandbox();
    const script = 'pwd; cat name -; echo "$0"; test -L /sandbox';
    const names = ["a", "$(b)", "c'd\"", "e f"];
    const jobs = names.map((name) => ({ argv: ["sh", "-c", script, name], folder: scratch({ name }), input: name }));
    const exits = await Promise.all(jobs.map((job) => sandbox.runTool({ ...job, toolFolders: [], sharable: true })));
    expect(exits.map(({ status, stdout }) => `${status} ${stdout}`)).toEqual(
      names.map((name) => `0 /sandbox\n${name.repeat(3)}\n`),
    );
  });

  test("each run in one sandbox has its own output and status, and a flood ends them", async () => {
    const sandbox = await findSandbox();
    const run = (script) => sandbox.runProgram({ commands: Array(3).fill(["sh", "-c", script]), folder: scratch() });
    const exits = await run("printf out; printf err >&2; exit 7");
    expect(exits.map(({ status, stdout, stderr }) => `${status} ${stdout} ${stderr}`)).toEqual(
      Array(3).fill("7 out err"),
    );
    expect(await run("yes")).toMatchObject([{ exceeded: "output" }]);
  });
});
