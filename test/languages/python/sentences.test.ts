import { expect, test } from "vitest";
import { python } from "../../../src/languages/python/index.ts";
import { rulesOf } from "../../../src/languages/rules/index.ts";
import { proposalsOf } from "../../../src/languages/rules/proof.ts";
import { matchesOf } from "../../../src/languages/syntax.ts";

const reader = await python.openReader();
const ruleCalled = (name) => rulesOf(python).find((rule) => rule.name === name);

/** What a rule would make of a program that runs to its end. */
function proposals(name, code) {
  const rule = ruleCalled(name);
  const base = { code: `${code}\n`, diagnosis: { type: "prints", output: "" } };
  return rule.edits.flatMap((edit) => proposalsOf(rule, edit, base, reader));
}

/** What its first edit would make of one that raises on this line. */
function mends(name, code, line) {
  const [{ query, change }] = ruleCalled(name).edits;
  return reader.parse(code, (root) =>
    matchesOf(root, query).flatMap((spot) => change(spot, { root, faults: [{ line }] }) ?? []),
  );
}

test.each([
  ["repetition-shares-items", "g = [[0]] * 2\ng[0][0] = 1\nprint(g[0] is g[1])"],
  ["chained-assignment-shares", "a = b = []\na.append(1)\nprint(a is b)"],
  ["comma-makes-the-tuple", "def f():\n    return (1)\nprint(f())"],
  ["argument-is-not-copied", "def f(xs):\n    for x in xs:\n        xs.remove(x)\nys = [1, 2]\nf(ys)\nprint(ys)"],
  ["equal-keys-are-one-key", 'print({1: "a"}, {True: "b"})'],
  ["removing-skips-items", "a = [1, 2, 3]\nfor n in a:\n    a.pop()\nprint(a)"],
  ["loop-else-needs-no-break", "for n in [1]:\n    if n:\n        print(n)\nelse:\n    print(2)"],
  ["closure-reads-late", "for f in (lambda n=i: n for i in range(3)):\n    print(f())"],
  ["assignment-makes-a-local", "n = 1\ndef f():\n    n = 2\nf()\ndef f():\n    n = 3\nf()\nprint(n)"],
  [
    "class-attribute-is-shared",
    "class A:\n    xs = []\na = A()\nb = A()\na.xs.append(1)\na.xs = []\nprint(a.xs, b.xs)",
  ],
])("%s refuses a program that its sentence would not explain", (name, code) => {
  expect(proposals(name, code)).toEqual([]);
});

test.each([
  [
    "copy-is-shallow",
    "a = [[1]]\nb = a[:]\na[0].append(2)\nprint(a[0] is b[0])",
    "`a[0]` and `b[0]` are one and the same",
  ],
  ["copy-is-shallow", "a = [[1]]\nb = a[:]\nc = deepcopy(a)\nb[0][0] = 2\nc[0][0] = 3\nprint(a)", "`c` has its own"],
  ["assignment-does-not-copy", "a = [1]\nb = a\nc = a[:]\nb[0] = 2\nc[0] = 3\nprint(a)", "`c = a[:]` makes a new list"],
  ["default-is-shared", "def f(xs=[]):\n    xs.append(1)\n    print(xs)\nf()\nf([2])\nf()", "`f([2])` passes its own"],
  [
    "bases-are-searched-in-order",
    "class A:\n    n = 1\nclass B:\n    n = 2\nclass C(A, B):\n    pass\nprint(C.n)",
    "define `n` is `A`",
  ],
  [
    "assignment-makes-a-local",
    "xs = []\ndef f():\n    xs.append(1)\ndef g():\n    xs = [2]\nf()\ng()\nprint(xs)",
    "`xs.append(1)` does reach it",
  ],
  ["iterator-is-used-up", "g = iter([1, 2])\nprint(2 in g, 1 in g)", "as far as its match"],
  ["iterator-is-used-up", "g = iter([1, 2])\nprint(sum(g), max(g, default=0))", "`sum(g)` uses them all up"],
  ["body-waits-for-next", "def g():\n    print(1)\n    yield 2\nit = g()", "never starts"],
  ["body-waits-for-next", "def g():\n    print(1)\n    yield 2\nit = g()\nnext(it)", "as far as the first `yield`"],
  ["closure-reads-late", "fs = [lambda: i for i in range(3)]\nprint(fs[0]())", "its last value, 2"],
  ["defaultdict-stores-on-reading", "d = defaultdict(set)\ns = d[1]\nprint(s)", "calls `set()` for a default"],
  ["removing-skips-items", "def f(xs):\n    for x in xs:\n        xs.remove(x)", "the loop skips"],
])("%s tells the step that decides", (name, code, step) => {
  expect(proposals(name, code)[0].before).toContain(step);
});

test("an error that gets past a handler is said to, unless the handler may have raised it again", () => {
  const code = (handling) => `try:\n    print("1" + 2)\nexcept KeyError:\n    ${handling}\n`;
  expect(mends("plus-does-not-convert", code("pass"), 2)[0].before).toContain("`except KeyError` catches");
  expect(mends("plus-does-not-convert", code("raise"), 2)).toEqual([]);
});

test("a fix is one that a person would write", () => {
  const written = (changes) => changes[0].replacements[0].text;
  const getter = "class A:\n    @property\n    def n(self):\n        return self._n\na = A()\na.n = 1\n";
  expect(written(mends("property-needs-a-setter", getter, 6))).toContain(
    "@n.setter\n    def n(self, value):\n        self._n = value",
  );
  const equal = "class A:\n    def __eq__(self, other):\n        return self.n == other.n\nhash(A())\n";
  expect(written(mends("eq-removes-hash", equal, 4))).toContain("return hash(self.n)");
});
