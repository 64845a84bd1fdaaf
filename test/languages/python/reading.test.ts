import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatPython } from "../../../src/languages/python/formatter.ts";
import { python } from "../../../src/languages/python/index.ts";
import { statementsOf } from "../../../src/languages/python/statements.ts";
import { withReplacements } from "../../../src/languages/rules/replacements.ts";

const reader = await python.openReader();
const assembled = (code) => reader.assemble(reader.sketch(code), { neighbours: [] });
const programsIn = (code, isAsked = false, earlier = []) =>
  reader.examplesIn(code, isAsked, earlier)?.map((example) => assembled(example.code));

describe("a session", () => {
  test("gives a program for each result, with only the steps that bear on it", () => {
    const session = ">>> a = [1]\n>>> n = 5\n>>> b = a\n>>> b.append(2)\n>>> a\n[1, 2]\n>>> n + 1\n6\n";
    expect(programsIn(session)).toEqual(["a = [1]\nb = a\nb.append(2)\nprint(a)\n", "n = 5\nprint(n + 1)\n"]);
    expect(reader.examplesIn(session)).toMatchObject([
      { row: 4, output: "[1, 2]" },
      { row: 6, output: "6" },
    ]);
  });

  test("prints what a function gives, though a method of that name gives nothing", () => {
    expect(programsIn(">>> update = lambda n: n + 1\n>>> update(4)\n5\n")).toEqual([
      "update = lambda n: n + 1\nprint(update(4))\n",
    ]);
  });

  test("leaves a step that is a syntax error as it is", () => {
    expect(reader.examplesIn(">>> n := 4\nSyntaxError: no\n")).toMatchObject([
      { code: "n := 4\n", failsToCompile: true },
    ]);
  });

  test("keeps a step that only seems to change the result", () => {
    expect(programsIn(">>> s = \"a\"\n>>> s.upper()\n'A'\n>>> s\n'a'\n")[1]).toBe('s = "a"\ns.upper()\nprint(s)\n');
    expect(programsIn(">>> a = 1\n>>> b = a\n>>> a = 2\n>>> b\n1\n>>> a\n2\n")[0]).toBe(
      "a = 1\nb = a\na = 2\nprint(b)\n",
    );
  });

  test("goes on after a traceback, which is a result of its own", () => {
    const session = `>>> t = (1, 2)\n>>> t[0] = 9\nTraceback (most recent call last):\n  ...\nTypeError: no\n>>> len(t)\n2\n`;
    expect(programsIn(session)).toEqual(["t = (1, 2)\nt[0] = 9\nprint(t)\n", "t = (1, 2)\nprint(len(t))\n"]);
    expect(reader.examplesIn(session).map(({ crashes }) => crashes)).toEqual([true, false]);
  });

  test("does not print the None of a function that prints for itself", () => {
    expect(programsIn(">>> def hi():\n...     print(1)\n...\n>>> hi()\n1\n")).toEqual([
      "def hi():\n    print(1)\nhi()\n",
    ]);
  });

  test("may leave the dots out, and use IPython's prompts", () => {
    expect(programsIn("In [1]: def one():\n    return 1\nIn [2]: one()\nOut[2]: 1\n")).toEqual([
      "def one():\n    return 1\nprint(one())\n",
    ]);
  });

  test("goes on from the blocks before it, and then claims no output", () => {
    const earlier = ["a = [1]\nb = a\nb.append(2)\nother = 3\n"];
    expect(programsIn(">>> a\n[1, 2]\n", false, earlier)).toEqual(["a = [1]\nb = a\nb.append(2)\nprint(a)\n"]);
    expect(reader.examplesIn(">>> a\n[1, 2]\n", false, earlier)[0].output).toBeUndefined();
  });

  test("keeps each step that advances an iterator", () => {
    const session = ">>> it = [4, 5].__iter__()\n>>> it.__next__()\n4\n>>> it.__next__()\n5\n";
    expect(programsIn(session)[1]).toBe("it = [4, 5].__iter__()\nit.__next__()\nprint(it.__next__())\n");
  });

  test.each([
    ["a step that was left out may have changed it", ">>> t = Tally()\n>>> t.bump()\n1\n>>> t.bump()\n2\n"],
    ["a comment says that it is Python 2", "# In Python 2\n>>> 7 / 2\n3\n"],
    ["it has the old print statement", ">>> print [0] < 'a'\nTrue\n"],

    ["the result runs on in another comment", "list(range(4))\n# Output: [0, 1,\n# 2, 3]\n"],
  ])("claims no output where %s", (_, session) => {
    expect(reader.examplesIn(session).at(-1)).toMatchObject({ output: undefined });
  });

  test("shows no value once `print` has been rebound", () => {
    expect(programsIn(">>> print = 4\n>>> n = 1\n>>> n\n1\n")).toEqual([]);
  });

  test("still claims it where the steps left out only read", () => {
    expect(reader.examplesIn(">>> a = [1]\n>>> len(a)\n1\n>>> a * 2\n[2]\n")[1].output).toBe("[2]");
  });

  test("stays whole when a quiz asks about it", () => {
    expect(programsIn(">>> a = [1]\n>>> len(a)\n>>> a * 2\n", true)).toEqual([
      "a = [1]\nprint(len(a))\nprint(a * 2)\n",
    ]);
  });

  test("in a docstring is none", () => {
    expect(programsIn('"""\n>>> 1\n1\n"""\nprint(2)\n')).toBeUndefined();
  });
});

describe("a script", () => {
  test.each(["7 // 2  # => 3", "print(7 // 2)  # 3", "7 // 2\n# Output: 3", "7 // 2\n3"])(
    "states a result in %j",
    (code) => {
      expect(reader.examplesIn(`${code}\n`)).toMatchObject([{ output: "3" }]);
      expect(programsIn(`${code}\n`)[0]).toMatch(/^print\(7 \/\/ 2\)/);
    },
  );

  test("has a line that is commented out tried, if it is said to raise", () => {
    expect(programsIn("t = (1,)\n# t[0] = 2  # TypeError\nprint(t)\n")).toContain("t = (1,)\nt[0] = 2\nprint(t)\n");
  });

  test("that prints nothing shows its last value, as a notebook's cell does", () => {
    expect(assembled("xs = [2, 1]\nsorted(xs)\n")).toBe("xs = [2, 1]\nprint(sorted(xs))\n");
  });

  test("shows its last value though an earlier cell's function could print", () => {
    expect(programsIn("hi.__name__\n", false, ["def hi():\n    print(1)\n"])[0]).toMatch(/^print\(hi.__name__\)$/m);
  });

  test("gains the standard imports that it leaves out, but not for its own names", () => {
    expect(assembled("print(math.pi, Counter())")).toBe(
      "import math\nfrom collections import Counter\nprint(math.pi, Counter())\n",
    );
    expect(assembled("copy = [1]\nprint(copy.pop())")).toBe("copy = [1]\nprint(copy.pop())\n");
  });

  test("loses the words beside its values", () => {
    const code = 'print("sum:", a)\nprint(f"it is {a}")\nprint("n = %d" % n)\nprint("done")\n';
    const bare = reader.parse(code, (root) => withReplacements(code, python.labelsIn(root)));
    expect(bare).toBe('print(a)\nprint(a)\nprint("%d" % n)\nprint("done")\n');
  });
});

test("the formatter wraps at 72 columns, and leaves alone what would answer the question", () => {
  const format = (code) => formatPython(code, reader.parse);
  expect(format("a=(1)\nb=1,\nc=['x' 'y']\nd=-2**2\ndef f( ): pass")).toBe(
    "a = (1)\nb = 1,\nc = ['x' 'y']\nd = -2**2\n\ndef f():\n    pass\n",
  );
  expect(format(`print(${"1, ".repeat(22)}1)`)).toMatch(/^print\(\n/);
  expect(format("def f(:")).toBeUndefined();
});

describe("whatever the lines", () => {
  const lines = fc.array(
    fc.constantFrom(
      ...[
        "x = [",
        "1]",
        "def f():",
        "    return x",
        "else:",
        "@wrap",
        "print(x)  # 1",
        "# note",
        "",
        "...",
        "y = 1 \\",
        '"""',
        "f()",
      ],
      ...[
        ">>> x",
        "... y",
        ">>> def g():",
        "Traceback (most recent call last):",
        "KeyError: 1",
        "del x[0]",
        "x.append(1)",
      ],
    ),
    { maxLength: 10 },
  );
  const options = { seed: 16, numRuns: 100 };

  test("statements keep every line of code, once and in order", () => {
    const codeOf = (text) => text.split("\n").filter((line) => line.trim() && !line.startsWith("#"));
    fc.assert(
      fc.property(lines, (all) => {
        const statements = statementsOf(all.join("\n"), reader.parse).map(({ text }) => text);
        expect(codeOf(statements.join("\n"))).toEqual(codeOf(all.join("\n")));
      }),
      options,
    );
  });

  test("examples start on rows of the block, no two on one", () => {
    fc.assert(
      fc.property(lines, lines, fc.boolean(), (all, earlier, isAsked) => {
        const rows = (reader.examplesIn(all.join("\n"), isAsked, [earlier.join("\n")]) ?? []).map(({ row }) => row);
        expect(rows).toEqual([...new Set(rows)].filter((row) => row < all.length));
      }),
      options,
    );
  });
});
