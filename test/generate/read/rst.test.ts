import { expect, test } from "vitest";
import { readRst } from "../../../src/generate/found/read/formats/rst/index.ts";
import { brief, including, readsAnything } from "./brief.ts";

const read = (text: string, files = {}): string[] => readRst(text, including(files)).map(brief);

test("titles are ranked by the order in which their adornments appear", () => {
  expect(read("=====\n One\n=====\n\nTwo\n===\n\n----\n\nThree\n=====")).toEqual([
    "2 h1 One",
    "5 h2 Two",
    "10 h2 Three",
  ]);
});

test("a code block loses its options and keeps its tabs", () => {
  const text = ".. code-block:: C\n   :linenos:\n   :caption: A *loop*\n\n   for (;;) {\n   \tf();\n   }\n\nAfter.";
  expect(read(text)).toEqual(["1 h7 A loop", "5 code[c] for (;;) {\n\tf();\n}", "9 After."]);
});

test("a literal block has the language of the last highlight directive", () => {
  expect(read("So::\n\n  a\n\n.. highlight:: c\n\n::\n\n  b")).toEqual(["1 So:", "3 code[] a", "9 code[c] b"]);
});

test("marks, roles, links, comments and targets leave no markup", () => {
  const text = `.. _top:\n.. a comment\n   that goes on\n.. |it| replace:: *this*\n
**Use** \`\`a*b\`\`, :func:\`~m.f\`, :ref:\`the top <top>\`, \`a site <https://example.com>\`_, |it| and top_ [1]_, not 2 * snake_case.`;
  expect(read(text)).toEqual(["6 Use `a*b`, `f`, the top, a site, this and top, not 2 * snake_case."]);
});

test("admonitions, tabs, folds and test output give what they hold", () => {
  const text = `.. note:: Mind\n   this.\n\n.. tabs::\n\n   .. tab:: Old\n\n      Words.\n
.. dropdown:: Answer\n   :open:\n\n   .. testoutput::\n\n      3`;
  expect(read(text)).toEqual(["1 Mind this.", "6 h7 Old", "8 Words.", "10 fold Answer", "15 output 3", "15 fold-end"]);
});

test("an unknown directive gives code if it holds a program, and prose if it doesn't", () => {
  expect(read(".. demo::\n\n   f();\n\n.. aside::\n\n   Words.")).toEqual(["3 code[] f();", "7 Words."]);
});

test("items keep their markers, and count themselves", () => {
  expect(read("* One\n  more\n\n#. A\n#. B\n\nb) C")).toEqual(["1 (-) One more", "4 (1.) A", "5 (2.) B", "7 (b)) C"]);
});

test("rows of tables are prose", () => {
  expect(read("+---+-------+\n| a | ``b`` |\n+---+-------+\n\n==  ==\nc   d\n==  ==")).toEqual([
    "2 a — `b`",
    "6 c — d",
  ]);
  expect(read(".. list-table::\n\n   * - a\n     - b")).toEqual(["3 a — b"]);
});

test("included code is cut as asked, and placed on the line of the include", () => {
  const files = { "a.c": "a\n// from\nb\nc\n// to\nd\n", "b.rst": "\n\nWords." };
  const cut = "\n.. literalinclude:: a.c\n   :language: c\n   :start-after: from\n   :end-before: to";
  expect(read(cut, files)).toEqual(["2 code[c] b\nc"]);
  expect(read(".. literalinclude:: a.c\n   :lines: 1,6-\n.. include:: b.rst", files)).toEqual([
    "1 code[] a\nd",
    "3 Words.",
  ]);
});

test("an include that can't be had says why", () => {
  const text = ".. include:: no\n.. literalinclude:: a\n   :start-after: x\n.. include:: a";
  expect(read(text, { a: ".. include:: a" })).toEqual([
    "1 missing includes no, which does not exist",
    '2 missing includes a, which has no "x"',
    "4 missing includes a, which includes itself",
  ]);
});

test("endless nesting is refused", () => {
  expect(() => read(`${"- ".repeat(500)}a`)).toThrow("nested");
});

test("any text is read, and its elements are on its lines", () => {
  const directives = ["code:: c", "include:: self", "list-table::", "raw:: html", "toggle::"].map(
    (name) => `\n.. ${name}\n`,
  );
  readsAnything(readRst, [...directives, "  ", "\t", "::", "- ", "====", "== ==", "+--+", "|", "`", "*", "a", ":b: "]);
});
