import fc from "fast-check";
import { expect, test } from "vitest";
import { highlight } from "../../src/text/highlight.ts";
import { printable, printableJson } from "../../src/text/printable.ts";
import { fenced, passagesOf, phrasesOf } from "../../src/text/prose.ts";

const tricky = fc.string({ unit: fc.constantFrom(..."`~\n\t ab<>&\"'/*\\;#", "&amp;", "func", "fn"), size: "medium" });

test("any code comes back from its fence as written", () => {
  const property = fc.property(tricky, (code) => {
    expect(passagesOf(`before\n${fenced(`${code}\n`, "go")}\nafter`)).toEqual([
      { type: "text", text: "before" },
      { type: "code", code, language: "go" },
      { type: "text", text: "after" },
    ]);
  });
  fc.assert(property, { seed: 1 });
});

test("only backticks are markup", () => {
  expect(phrasesOf("*p and `a_b`, `` `x` ``, one ` alone")).toEqual([
    { text: "*p and ", code: false },
    { text: "a_b", code: true },
    { text: ", ", code: false },
    { text: "`x`", code: true },
    { text: ", one ` alone", code: false },
  ]);
});

test("highlighting never changes the code", () => {
  const joined = (lines) => lines.map((tokens) => tokens.map(({ text }) => text).join("")).join("\n");
  fc.assert(
    fc.property(
      tricky,
      fc.constantFrom("go", "rust", "c"),
      (code, language) => joined(highlight(code, language)) === code,
    ),
    { seed: 2 },
  );
  expect(highlight('return "a"', "go")[0].map(({ syntax }) => syntax)).toEqual(["keyword", "plain", "string"]);
});

test("control characters are spelled out, and JSON keeps their value", () => {
  const text = "\x1b[2J\x9b\u202e\r\té";
  expect(printable(text)).toBe("\\x1b[2J\\x9b\\u202e\\x0d\té");
  expect(printableJson(text)).toMatch(/^[ -~é]+\n$/);
  expect(JSON.parse(printableJson(text))).toBe(text);
});
