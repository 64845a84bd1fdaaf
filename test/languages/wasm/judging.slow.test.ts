import { afterAll, describe, expect, test } from "vitest";
import { go } from "../../../src/languages/go/index.ts";
import { wasmSandbox } from "../../../src/languages/go/wasm/sandbox.ts";
import { Judge } from "../../../src/languages/judge.ts";
import { has, hasGo } from "../../support/needs.ts";
import { builtInGoPrograms, compareWays } from "./parity.ts";

const judge = new Judge(wasmSandbox);
afterAll(() => judge.close());
const reader = await go.openReader();

async function verdictOn(code, question = "prints") {
  const { languageVersion } = await judge.toolchain("go");
  const whole = code.includes("func main") ? code : `func main() {\n${code}\n}\n`;
  return judge.verdict({ language: "go", languageVersion, code: reader.completeLesson(whole) }, question);
}

const twice = (body) =>
  `var wg sync.WaitGroup\nfor range 2 {\nwg.Add(1)\ngo func() {\ndefer wg.Done()\n${body}\n}()\n}\nwg.Wait()`;

// On a new machine, the first of these wait while Go builds its library for WebAssembly.
describe.skipIf(!has("go", "version")).concurrent("the judge, in WebAssembly", { timeout: 300_000 }, () => {
  test.each([
    ["a lost update", `n := 0\n${twice("n++")}\nprint(n)`, "goroutines and timers run earlier or later"],
    ["the local zone", "print(time.Unix(0, 0).Hour())", "the time zone"],
    ["a shared builder", `var b strings.Builder\n${twice("b.WriteByte(1)")}`, "race inside strings.Builder"],
    ["a shared swap", `a, b := 1, 2\n${twice("a, b = b, a")}`, "race inside `a, b = b, a`"],
    ["a spin", "var on atomic.Bool\ngo on.Store(true)\nfor !on.Load() {\n}", "must be preempted"],
    ["a fact of the platform", 'import r "runtime"\nfunc main() { print(r.GOARCH) }', "GOARCH|the machine"],
    ["endless recursion", "func main() { main() }", "overflows the stack"],
    ["a huge variable", "var a [700 << 20]byte\nfunc main() { print(a[1]) }", "more variables or code than fit"],
    ["a file for the compiler to read", "//go:embed main.go\nvar s string\nfunc main() {}", "embed"],
  ])("%s is refused, with the reason", async (_, code, reason) => {
    expect(await verdictOn(code)).toMatchObject({ type: "no-outcome", detail: expect.stringMatching(reason) });
  });

  test("goroutines that synchronise keep their answer", async () => {
    const body = "a, b := 0, 1\na, b = b, a+b\nmu.Lock()\nn += b\nmu.Unlock()";
    const code = `n := 0\nvar mu sync.Mutex\n${twice(body)}\nprint(n)`;
    expect(await verdictOn(code)).toEqual({ type: "prints", output: "2" });
  });

  test("whether a program compiles is Linux's answer", async () => {
    const onlyOnLinux = 'import "syscall"\nfunc main() { print(syscall.EPOLLIN) }';
    const onlyInWasm = "//go:wasmimport a b\nfunc f()\nfunc main() { f() }";
    expect(await verdictOn(onlyOnLinux, "compiles")).toEqual({ type: "compiles" });
    expect(await verdictOn(onlyInWasm)).toMatchObject({ type: "compile-error", message: "missing function body" });
  });
});

// Closing a judge stops every process, so this runs by itself.
describe.skipIf(!hasGo)("both ways", { timeout: 300_000 }, () => {
  test("a sample of the built-in programs gets the same verdicts", async () => {
    const sample = builtInGoPrograms().filter((_, index) => index % 60 === 0);
    expect(sample.length).toBeGreaterThan(5);
    expect(await compareWays(sample)).toEqual({ refused: [], differing: [] });
  });
});
