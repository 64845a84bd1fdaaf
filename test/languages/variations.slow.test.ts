import { describe, expect, test } from "vitest";
import { exposureOf } from "../../src/languages/go/conditions.ts";
import { go } from "../../src/languages/go/index.ts";
import { variedOverlay } from "../../src/languages/go/varied-library.ts";
import { scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";
import { sharedJudge } from "./judges.ts";

const judge = await sharedJudge();
const reader = await go.openReader();
const whole = (body) => reader.completeLesson(`func main() {\n${body}\n}\n`);

async function run(body) {
  const { languageVersion } = await judge.toolchain("go");
  return judge.verdict({ language: "go", languageVersion, code: whole(body) }, "prints");
}

const inGoroutines = (body) =>
  `var wg sync.WaitGroup\nfor i := range 2 {\nwg.Add(1)\ngo func() {\ndefer wg.Done()\n${body}\n}()\n}\nwg.Wait()`;

// On a new machine, the first of these waits while Go builds the varied library.
describe.skipIf(!hasGo).concurrent("varying what a Go program must not depend on", { timeout: 180_000 }, () => {
  test.each([
    ["a goroutine that nothing waits for", 'go fmt.Print("a")'],
    ["a sleep in place of a wait", 'go fmt.Print("a")\ntime.Sleep(50 * time.Millisecond)\nfmt.Print("b")'],
    ["a timer's function", "t := time.AfterFunc(time.Second, func() {})\nfmt.Print(t.Stop())"],
    ["a lost update", `n := 0\n${inGoroutines("n += i + 1")}\nfmt.Print(n)`],
    ["a lost atomic update", `var n atomic.Int64\n${inGoroutines("n.Store(n.Load() + int64(i+1))")}\nprint(n.Load())`],
    ["a lost append", `var s []int\n${inGoroutines("s = append(s, i)")}\nfmt.Print(len(s))`],
    ["writes to a map with no lock", `m := map[int]int{}\n${inGoroutines("m[i] = 1")}\nfmt.Print(len(m))`],
    [
      "a call deferred until after Done",
      'c := make(chan int)\ngo func() {\ndefer print("a")\ndefer close(c)\n}()\n<-c',
    ],
    ["the year in UTC", "log.SetFlags(log.Ldate | log.LUTC)\nlog.Print()"],
    ["a map that reflect walks", 'fmt.Print(reflect.ValueOf(map[string]int{"a": 1, "b": 2}).MapKeys())'],
    ["the address of a function", "fmt.Println(any(main))"],
  ])("%s is refused", async (_, body) => {
    expect(await run(body)).toMatchObject({
      reason: "unstable",
      detail: expect.stringContaining("something different"),
    });
  });

  test.each([
    ["a lock", `n := 0\nvar mu sync.Mutex\n${inGoroutines("mu.Lock()\nn += i + 1\nmu.Unlock()")}\nfmt.Print(n)`, "3"],
    [
      "a pool of workers",
      `in, out := make(chan int), make(chan int, 9)\ngo func() {\ndefer close(in)\nfor n := range 4 {\nin <- n\n}\n}()
      ${inGoroutines("_ = i\nfor n := range in {\nout <- n * n\n}")}
      close(out)\nvar zero atomic.Int32\nsum := int32(0)
      loop:\nfor {\nselect {\ncase n, ok := <-out:\nif !ok {\nbreak loop\n}\nsum += int32(n) + zero.Load()\n}\n}\nprint(sum)`,
      "14",
    ],
    ["a slot each", `s := make([]int, 2)\n${inGoroutines("s[i]++")}\nfmt.Print(s)`, "[1 1]"],
    ["a sleeper that is waited for", `${inGoroutines("time.Sleep(time.Duration(i) * 1e8)")}\nprint(1)`, "1"],
    ["a spin on an atomic", "var on atomic.Bool\ngo on.Store(true)\nfor !on.Load() {\n}\nprint(1)", "1"],
    [
      "a deadline that is waited for",
      "c, stop := context.WithTimeout(context.TODO(), 1e6)\ndefer stop()\n<-c.Done()\nfmt.Print(c.Err())",
      "context deadline exceeded",
    ],
    ["an hour in UTC", "fmt.Print(time.Unix(3600, 0).UTC().Hour())", "1"],
    ["a large number", "fmt.Print(1 << 40)", "1099511627776"],
  ])("%s keeps its answer", async (_, body, output) => {
    expect(await run(body)).toEqual({ type: "prints", output });
  });

  test.each([
    ['fmt.Print("no panic: ")\npanic("a")', "no panic: ", "panic: a"],
    ['panic("code 0xdeadbeef")', "", "panic: code 0xdeadbeef"],
    ["panic(&struct{ n int }{})", "", "panic: (*struct { n int }) 0x…"],
    ["c := make(chan int)\ngo func() {}()\n<-c", "", "fatal error: all goroutines are asleep - deadlock!"],
  ])("the crash of %j is told from its output", async (body, output, message) => {
    expect(await run(body)).toEqual({ type: "panics", output, message });
  });
});

test("only a program that something could reach is varied", () => {
  const isVaried = (body, ...standardImports) =>
    exposureOf({ packages: [{ files: [{ text: whole(body) }] }], standardImports }, reader.parse).toWorld;
  expect(isVaried("for range 3 { fmt.Print() }", "fmt", "strings")).toBe(false);
  expect(isVaried("fmt.Print(map[string]int{})", "fmt")).toBe(false);
  expect(isVaried("for range map[string]int{} {}")).toBe(true);
  expect(isVaried("var m sync.Map", "sync")).toBe(true);
  expect(isVaried("", "a/package/of/the/future")).toBe(true);
});

test("a release of Go that the patches do not fit gets no varied library", () => {
  expect(variedOverlay(scratch())).toBeUndefined();
});
