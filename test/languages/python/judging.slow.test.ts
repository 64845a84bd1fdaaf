import { describe, expect, test } from "vitest";
import { sharedJudge } from "../judges.ts";
import { hasPython } from "./needs.ts";

const judge = await sharedJudge();

async function verdictOf(code, question = "prints") {
  const { languageVersion } = await judge.toolchain("python");
  return judge.verdict({ language: "python", languageVersion, code }, question);
}

const TASKS = `import asyncio
async def say(word, *delays):
    for delay in delays:
        await asyncio.sleep(delay)
    print(word)
async def main():
    BODY
asyncio.run(main())`;
const THREAD = "import threading, time\nworker = threading.Thread(target=print, args=[1])\nworker.start()\n";

describe.skipIf(!hasPython).concurrent("judging Python", () => {
  test.each([
    ["the module's name", "print(__name__)", "__main__\n"],
    [
      "a set that is sorted or counted",
      's = {"b", "a"} | {"c"}\nprint(sorted(s), len(s), {1})',
      "['a', 'b', 'c'] 3 {1}\n",
    ],
    ["a set's type", "print(type({1}) is set, type(frozenset()), set())", "True <class 'frozenset'> set()\n"],
    ["`is` on lists and None", "a = [1]\nprint(a is [1], a is a, a is not None)", "False True True\n"],
    ["equal hashes", "print(hash(1) == hash(1.0))", "True\n"],
    ["its own error's message", 'try:\n    raise ValueError("mine")\nexcept ValueError as e:\n    print(e)', "mine\n"],
    ["a missing key", 'try:\n    {}["k"]\nexcept KeyError as e:\n    print(e)', "'k'\n"],
    ["an error's type", "try:\n    1 / 0\nexcept Exception as e:\n    print(type(e).__name__)", "ZeroDivisionError\n"],
    ["a variable called id", "id = 3\nprint(id)", "3\n"],
    ["text that is not ASCII", 'print("é")', "é\n"],
    ["an exit with no status", "print(1)\nexit()\nprint(2)", "1\n"],
    ["what runs at exit", "import atexit\natexit.register(print, 2)\nprint(1)", "1\n2\n"],
    ["more than a batch holds", 'print("x" * 5000)', `${"x".repeat(5000)}\n`],
    ["tasks that sleep for seconds", TASKS.replace("BODY", 'await asyncio.gather(say("a", 2), say("b", 1))'), "b\na\n"],
    ["tasks that sleep alike", TASKS.replace("BODY", 'await asyncio.gather(say("a", 1), say("b", 1))'), "a\nb\n"],
    ["a thread that is joined", `${THREAD}worker.join()\nprint(2)`, "1\n2\n"],
  ])("it may print %s", async (_, code, output) => {
    expect(await verdictOf(code)).toEqual({ type: "prints", output });
  });

  test("a warning at exit is no part of an error's message", async () => {
    const code = 'async def load():\n    pass\njob = load()\nraise ValueError("mine")';
    expect(await verdictOf(code)).toMatchObject({ type: "panics", message: "ValueError: mine" });
  });

  test.each([
    ["the order of a set of small numbers", "print({1, 2, 3})", /order of a set/],
    [
      "the order of a set that a library made",
      "print(list({1: 0, 2: 0}.keys() & {1: 0, 2: 0}.keys()))",
      /order of a set/,
    ],
    ["what a set pops", "print({1, 2}.pop())", /order of a set/],
    ["a number's hash", "print(hash(5))", /a hash/],
    ["`id`", "print(id([]) == id([]))", /address/],
    ["a default repr", "print(object())", /address/],
    ["`is` on small numbers", "a = 256\nb = 256\nprint(a is b)", /`is`/],
    ["`is` on strings, in a chain", 'a = b = "hi"\nprint(None is not a is b)', /`is`/],
    ["`__del__`", "class A:\n    def __del__(self):\n        print(1)\nA()\nprint(2)", /freed/],
    [
      "a dropped generator's cleanup",
      "def g():\n    try:\n        yield\n    finally:\n        print(1)\nnext(g())\nprint(2)",
      /freed/,
    ],
    ["the interpreter's message", "try:\n    1 / 0\nexcept Exception as e:\n    print(e)", /wording/],
    [
      "a part of that message",
      'try:\n    int("x")\nexcept ValueError as e:\n    print("literal" in str(e))',
      /wording/,
    ],
    [
      "the depth of the stack",
      "def f(n):\n    try:\n        return f(n + 1)\n    except RecursionError:\n        return n\nprint(f(0))",
      /stack/,
    ],
    ["the time zone", "from datetime import datetime\nprint(datetime.fromtimestamp(0).hour)", /time zone/],
    ["the clock", "from time import time as now\nprint(now() > 0)", /clock/],
    ["random numbers", "import random\nprint(random.choice([1]))", /random/],
    ["stdin", "print(input())", /stdin/],
    ["the environment", "import os\nprint(os.sep)", /environment/],
    ["sleeps that tie", TASKS.replace("BODY", 'await asyncio.gather(say("a", 1, 1), say("b", 2))'), /sleep/],
    [
      "the order in which a set of tasks starts",
      TASKS.replace("BODY", 'for f in asyncio.as_completed([say("a"), say("b")]): await f'),
      /set/,
    ],
    ["a sleep in place of a join", `${THREAD}time.sleep(0.05)\nprint(2)`, /threads/],
    ["a package", "import numpy", /standard library/],
    ["a status of its own", "raise SystemExit(3)", /status 3/],
    ["a long sleep", "import time\ntime.sleep(60)", /in time/],
    ["endless output", "while True: print(1)", /without end/],
  ])("it is refused for %s", async (_, code, detail) => {
    expect(await verdictOf(code)).toMatchObject({ type: "no-outcome", detail: expect.stringMatching(detail) });
  });

  test("a syntax error is found before anything runs", async () => {
    expect(await verdictOf("print(1)\ndef f(a=1, b): pass")).toMatchObject({ type: "compile-error", line: 2 });
  });

  test.each([
    ["print(1)\n[][0]", "IndexError"],
    ['print(1)\neval("1 +")', "SyntaxError"],
    ["class Full(Exception): pass\nprint(1)\nraise Full", "Full"],
    ["def f(): f()\nprint(1)\nf()", "RecursionError"],
    ["import collections\nprint(1)\ncollections.nothing", "AttributeError"],
  ])("%j raises %s, and keeps what it printed", async (code, errorType) => {
    expect(await verdictOf(code)).toEqual({ type: "panics", output: "1\n", errorType, message: expect.any(String) });
  });

  test("a program that is only asked whether it compiles is not run", async () => {
    expect(await verdictOf("while True: pass", "compiles")).toEqual({ type: "compiles" });
  });

  test("programs that share an interpreter can't see each other", async () => {
    const codes = ["import math\nmath.pi = 3\nprint(math.pi)", "import math\nprint(math.pi > 3)"];
    expect((await Promise.all(codes.map((code) => verdictOf(code)))).map(({ output }) => output)).toEqual([
      "3\n",
      "True\n",
    ]);
  });

  test("a version that is not installed is an error, not another version's answer", async () => {
    const program = { language: "python", languageVersion: "3.99", code: "print(1)" };
    await expect(judge.verdict(program, "prints")).rejects.toThrow("Put a working `python3.99`");
  });
});
