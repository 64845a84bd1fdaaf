import fc from "fast-check";
import { expect, test } from "vitest";
import { runsOf } from "../../src/text/marks.ts";
import { firstParagraphOf } from "../../src/text/prose.ts";
import { proseLines } from "../../src/ui/content/prose.ts";
import { textOf } from "../../src/ui/layout/line.ts";

const shown = (line) =>
  runsOf(line)
    .map(({ text, marks }) => (marks.length > 0 ? `<${marks.join("+")}:${text}>` : text))
    .join("");

test.each([
  ["It is **never** copied, *only* _moved_.", "It is <bold:never> copied, <italic:only> <italic:moved>."],
  ["**Use `*p` here**: ***now***", "<bold:Use ><bold+code:*p><bold: here>: <bold+italic:now>"],
  ["**not *this* one**", "<bold:not ><bold+italic:this><bold: one>"],
  ["See [the spec](https://go.dev/ref/spec).", "See <link:the spec><address: (https://go.dev/ref/spec)>."],
  ["(<https://a.dev/_x_>, https://a.dev/b_(c)).", "(<link:https://a.dev/_x_>, <link:https://a.dev/b_(c)>)."],
])("%s is styled", (line, styled) => {
  expect(shown(line)).toBe(styled);
});

test.each([
  "*p = *q",
  "a*b*c and 2 * 3 * 4",
  "*args and **kwargs",
  "f(*args, **kwargs) or (*p).x and (**q).y",
  "__init__ and snake_case_name",
  "_, ok and _ = x",
  "*const T and *mut T",
  "handlers[i](x)",
  "2**3 + 4**5",
])("%s is code, and stays as written", (line) => {
  expect(shown(line)).toBe(line);
});

test("styling drops nothing but marks", () => {
  const line = fc.string({ unit: fc.constantFrom(..."*_` ab().[]<>", "**", "https://x.y"), size: "medium" });
  const letters = (text) => text.replaceAll("https://x.y", "").replace(/[^ab]/g, "");
  const joined = (text) => runsOf(text).reduce((all, run) => all + run.text, "");
  fc.assert(
    fc.property(line, (text) => letters(joined(text)) === letters(text)),
    { seed: 3, numRuns: 500 },
  );
});

test("a list's items hang under their bullets and numbers", () => {
  expect(proseLines("- one two three\n  * four\n10. five six seven\n-1 is no item", 14).map(textOf)).toEqual([
    "• one two",
    "  three",
    "  • four",
    "10. five six",
    "    seven",
    "-1 is no item",
  ]);
});

test("a first paragraph does not end inside a fence", () => {
  expect(firstParagraphOf("So:\n```\na\n\nb\n```\n\nRule.\n\nMore.")).toEqual([
    "So:\n```\na\n\nb\n```",
    "Rule.\n\nMore.",
  ]);
  expect(firstParagraphOf("Only this.")).toEqual(["Only this.", ""]);
});
