import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { go } from "../../src/languages/go/index.ts";
import { Judge } from "../../src/languages/judge.ts";
import { findSandbox } from "../../src/languages/sandbox.ts";
import { scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";
import { sharedJudge } from "./judges.ts";

const judge = await sharedJudge();
const reader = await go.openReader();

async function program(body, languageVersion) {
  const code = reader.completeLesson(/func main/.test(body) ? body : `func main() {\n${body}\n}\n`);
  return { language: "go", code, languageVersion: languageVersion ?? (await judge.toolchain("go")).languageVersion };
}

const run = async (body, version) => judge.verdict(await program(body, version), "prints");

describe.skipIf(!hasGo)("judging Go", () => {
  test("a private field breaks a rule, and a missing one is an undefined name", async () => {
    const { faults } = await judge.diagnose(
      await program("var b bytes.Buffer\nprint(b.off)\nprint(b.Nope)"),
      "compiles",
    );
    expect(faults.map(go.kindOfError)).toEqual(["rule", "undefined"]);
  });

  test("the builtin println counts as output, in order with fmt's", async () => {
    expect(await run('fmt.Println("a")\nprintln("b")\nfmt.Println("c")')).toEqual({
      type: "prints",
      output: "a\nb\nc\n",
    });
  });

  test("every blamed line is recorded", async () => {
    const { errors } = await run('var _ int = "a"\nvar _ string = 1');
    expect(errors.map(({ line }) => line)).toEqual([4, 5]);
  });

  test("a panic keeps what was printed before it, and a deadlock is one too", async () => {
    expect(await run('fmt.Print("a")\nvar m map[int]int\nm[0] = 1')).toEqual({
      type: "panics",
      output: "a",
      message: "panic: assignment to entry in nil map",
    });
    expect((await run("<-make(chan int)")).message).toContain("deadlock");
  });

  test("a program that is only asked whether it compiles is not run", async () => {
    expect(await judge.verdict(await program("for {}"), "compiles")).toEqual({ type: "compiles" });
  });

  test.each([
    ["endless", "for {}"],
    ["flood", 'for { fmt.Println("again") }'],
    ["memory", "var all [][]byte\nfor { all = append(all, make([]byte, 1<<26)) }"],
    ["exit", "os.Exit(3)"],
    ["unstable", 'for k := range map[string]int{"a": 1, "b": 2} { fmt.Print(k) }'],
    ["outside", 'fmt.Println(os.Getenv("HOME"))'],
    ["unsupported", 'package main\nimport "example.com/x"\nfunc main() { x.F() }'],
    ["unsupported", 'package main\nimport _ "embed"\n//go:embed main.go\nvar s string\nfunc main() { print(s) }'],
  ])("there is no outcome (%s) for %j", async (reason, body) => {
    expect(await run(body)).toMatchObject({ type: "no-outcome", reason });
  });

  test("a sum over a map has an outcome, whatever its order", async () => {
    expect((await run("n := 0\nfor _, v := range map[int]int{1: 1, 2: 2} { n += v }\nprint(n)")).output).toBe("3");
  });

  test("an older language version with another answer is found", async () => {
    const loop = await program("var p []*int\nfor i := 0; i < 2; i++ { p = append(p, &i) }\nprint(*p[0])", "1.22");
    expect(await judge.olderOutcome(loop, "prints", await judge.verdict(loop, "prints"))).toEqual({
      languageVersion: "1.21",
      outcome: { type: "prints", output: "2" },
    });
  });

  test("an error in another package is blamed on its line of the whole archive", async () => {
    const archive =
      'package main\n\nimport "shop/cart"\n\nfunc main() { print(cart.N) }\n-- go.mod --\nmodule shop\n-- cart/cart.go --\npackage cart\n\nvar N int = 1\n';
    expect((await run(archive)).output).toBe("1");
    expect((await run(archive.replace("= 1", '= "1"'))).line).toBe(11);
  });

  test("a second judge finds a verdict in the cache and runs nothing", async () => {
    const cache = scratch();
    const code = await program("print(1 << 4)");
    const first = await new Judge(await findSandbox(), cache).verdict(code, "prints");
    const refuse = () => Promise.reject(new Error("something was run"));
    const idle = new Judge({ isolated: true, runTool: refuse, runProgram: refuse }, cache);
    expect(await idle.verdict(code, "prints")).toEqual(first);
  });

  test("past the static checks, the sandbox still hides files, the environment and the network", async () => {
    const folder = scratch({ "note.txt": "private" });
    let connections = 0;
    const server = createServer((socket) => socket.end(String(++connections)));
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => server.close());
    const code = await program(`_, read := os.ReadFile(${JSON.stringify(join(folder, "note.txt"))})
      write := os.WriteFile(${JSON.stringify(join(folder, "new.txt"))}, nil, 0o644)
      _, dial := net.Dial("tcp", "127.0.0.1:${server.address().port}")
      fmt.Println(read != nil, write != nil, dial != nil, os.Getenv("HOME") == "")`);
    const build = await (await judge.toolchain("go")).build(code, scratch());
    expect((await build.run(1))[0].output).toBe("true true true true\n");
    expect([connections, existsSync(join(folder, "new.txt"))]).toEqual([0, false]);
  });
});
