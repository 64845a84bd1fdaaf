import fc from "fast-check";
import { expect, test } from "vitest";
import { clozeAnswers, clozeNumbers, clozeText } from "../../../src/exchange/anki/cloze.ts";
import { SEEDED } from "../samples.ts";

test.each([
  ["a hint stands in the gap", "{{c1::nil::a value}}", "[a value]", "nil"],
  ["a nested cloze shows inside its parent", "{{c2::a {{c1::b}} c}}", "a [...] c", "a b c"],
  ["a cloze can belong to two cards", "{{c2,1::a}} {{c2::b}}", "[...] b", "a b"],
  ["a long path is no hint", "use {{c1::std::mem::swap}};", "use [...];", "use std::mem::swap;"],
  ["a hint may hold a path", "{{c1::swap::in std::mem}}", "[in std::mem]", "swap"],
  ["a path may have a hint", "{{c1::Vec::new()::a call}}", "[a call]", "Vec::new()"],
  ["a standard name starts a path", "{{c1::Option::None}} {{c1::i32::MAX}}", "[...] [...]", "Option::None i32::MAX"],
  ["a standard name may have a hint", "{{c1::Vec::a type}}", "[a type]", "Vec"],
  ["a turbofish is no hint", "{{c1::parse::<u8>()}}", "[...]", "parse::<u8>()"],
  ["inline code holds no hint", "{{c1::`Shape::Dot`}}", "[...]", "`Shape::Dot`"],
  ["braces in pairs belong to the cloze", "{{c1::[][]int{{1}}}} x", "[...] x", "[][]int{{1}} x"],
  ["a cloze may hide one brace", "if a {{c1::{}} b }", "if a [...] b }", "if a { b }"],
  ["a brace after a cloze stays outside", "T{ {{c1::a}}}", "T{ [...]}", "T{ a}"],
  ["an escaped colon is no hint", "{{c1::std:&#58;mem}}", "[...]", "std:&#58;mem"],
  [
    "braces outside a cloze are text",
    "[][]int{{1}} {{c1::x}} {{c2::",
    "[][]int{{1}} [...] {{c2::",
    "[][]int{{1}} x {{c2::",
  ],
])("%s", (_, field, asked, whole) => {
  expect([clozeText(field, 1), clozeText(field)]).toEqual([asked, whole]);
});

test("every cloze is asked, and its card hides it and nothing else", () => {
  const text = fc.stringMatching(/^[a-z <>&[\]]{1,6}$/);
  const clozes = fc.array(fc.record({ before: text, hidden: text, number: fc.integer({ min: 1, max: 12 }) }));
  const property = fc.property(clozes, (parts) => {
    const field = parts.map(({ before, hidden, number }) => `${before}{{c${number}::${hidden}}}`).join("");
    expect(new Set(clozeNumbers(field))).toEqual(new Set(parts.map(({ number }) => number)));
    for (const asked of clozeNumbers(field)) {
      const front = parts.map(({ before, hidden, number }) => before + (number === asked ? "[...]" : hidden));
      expect(clozeText(field, asked)).toBe(front.join(""));
      expect(clozeAnswers(field, asked)).toEqual(
        parts.filter(({ number }) => number === asked).map((part) => part.hidden),
      );
    }
  });
  fc.assert(property, SEEDED);
});
