import fc from "fast-check";
import { expect, test } from "vitest";
import { gradeOutput } from "../../src/study/grade.ts";
import { areOneAnswer } from "../../src/study/output-forms.ts";
import { askVariant } from "../../src/study/question.ts";
import { cardsOfKind, cardThat, refTo } from "../support/decks.ts";

const BASE = cardThat("prints", "prints");

function grade(language, outputs, typed, exact) {
  const variants = [outputs].flat().map((output) => ({ language, code: "", outcome: { type: "prints", output } }));
  const card = { ...BASE, exact, variants };
  return gradeOutput(askVariant(refTo(card), card, 0), typed);
}

test.each([
  ["go", "1\n2\n", "1 2"],
  ["go", "[1 2]\n", "  [ 1   2 ]"],
  ["go", "a:1, b", "a: 1,b"],
  ["go", "\x1b[0m", "\\x1b[0m"],
  ["javascript", "[ 1, 'a b' ]", '[1,"a b"]'],
  ["javascript", "{\n  a: 'x',\n  'b-c': [ '1' ]\n}", '{"a": x, b-c: ["1"]}'],
  ["typescript", `[ "it's" ]`, "['it\\'s']"],
  ["javascript", "Map(1) { 'a' => 1 }", 'Map(1){"a"=>1}'],
])("in %s, %j typed as %j is right, even on an exact card", (language, output, typed) => {
  expect(grade(language, output, typed, true)).toBe("right");
});

test.each([
  ["go", "[2 3 4]", "2 3 4"],
  ["go", "[2 3 4]", "[2, 3, 4]"],
  ["go", "3 [1 2 3]", "3 1 2 3"],
  ["go", "map[a:1 b:2]", "a:1 b:2"],
  ["go", "0 <nil> true", "0 nil True"],
  ["go", "[a b] [c]", '["a", "b"] [c]'],
  ["go", "1 [7 2 0]", "1, [7, 2, 0]"],
  ["javascript", "a\nc\nb\n", "a, c, b"],
  ["python", "3 None", "3,none"],
  ["rust", "None", "none"],
  ["rust", 'Some("a")', "some(a)"],
  ["rust", "[2, 3, 4]", "2 3 4"],
  ["rust", "[[1, 2], [3]]", "[[1 2] [3]]"],
  ["python", "['a b', True]", '["a b", true]'],
  ["python", "KeyError", "keyerror"],
  ["javascript", "[ 1, 2 ] NaN", "1, 2 nan"],
])("in %s, %j typed as %j is a near miss, except on an exact card", (language, output, typed) => {
  expect([grade(language, output, typed), grade(language, output, typed, true)]).toEqual(["near", "form"]);
});

test.each([
  ["go", "12 3", "1 23"],
  ["go", "[1 2 3]", "[123]"],
  ["go", "[1 2 3]", "3 2 1"],
  ["go", "[-1 2]", "1 2"],
  ["go", "[1 2] [3 4]", "1 2 3 4"],
  ["go", "[[1 2]]", "[1 2]"],
  ["go", "[] 0", "0"],
  ["go", "[]", ""],
  ["go", "[ a b]", "a b"],
  ["go", "&{1 2}", "{1 2}"],
  ["go", "[a,b c]", "[a b c]"],
  ["go", "[a b c]", "[a,b c]"],
  ["go", "1,2", "1 2"],
  ["go", "1 2", "2, 1"],
  ["python", "['a b'] 1", "['a, b'], 1"],
  ["go", "HELLO", "hello"],
  ["go", "Ok", "ok"],
  ["go", '""', ""],
  ["rust", "Some(3)", "3"],
  ["rust", "Point(1, 2)", "1 2"],
  ["rust", "1.0", "1"],
  ["rust", '["a b", "c"]', "[a b c]"],
  ["python", "[5]", "5"],
  ["python", "(1,)", "(1)"],
  ["python", "(1, 2)", "[1, 2]"],
  ["python", "['1', '2']", "[1, 2]"],
  ["python", "['None']", "[None]"],
  ["python", "true", "True"],
  ["javascript", "[ '1' ]", "[1]"],
  ["javascript", "[ 'null' ]", "[null]"],
  ["javascript", "[ 1, 2 ]", "[1.2]"],
  ["javascript", "-0", "0"],
])("in %s, %j typed as %j is wrong", (language, output, typed) => {
  expect(grade(language, output, typed)).toBe("wrong");
});

test.each([
  ["go", ["[2 3]", "2 3"], "2 3"],
  ["go", ["[2 3]", "2 3"], "[2, 3]"],
  ["go", ["[ a]", "[a]"], "[a]"],
  ["go", ["[a  b]", "[a b]"], "[a b]"],
  ["go", ["[a  b]", "[a b c]"], "[a b]"],
  ["go", ["2 [ a]", "1 [b]"], "2 [a]"],
  ["go", ["[a ]", "[a b]"], "[ a]"],
  ["javascript", ["1 2", "1,2"], "1, 2"],
  ["rust", ['"hi"', "hi"], "hi"],
  ["python", ["(1, 2)", "[1, 2]"], "1 2"],
  ["python", ["None", "none"], "NONE"],
])("in %s, the form counts between %j, so %j is wrong for the first", (language, outputs, typed) => {
  expect(grade(language, outputs, typed)).toBe("form");
  expect(grade(language, outputs, outputs[0])).toBe("right");
});

test("a twin does not make the console's spacing count", () => {
  expect(grade("javascript", ["[ 1, 2 ]", "[1,2]"], "[1, 2]")).toBe("right");
});

test("any whitespace may stand for any other", () => {
  const words = fc.array(fc.stringMatching(/^[!-~]{1,5}$/));
  const spaces = fc.stringMatching(/^[ \t\n]{1,3}$/);
  const holds = (parts, a, b) => grade("go", parts.join(b) + b, a + parts.join(a)) === "right";
  fc.assert(fc.property(words, spaces, spaces, holds), { seed: 1 });
});

test("nothing that is typed passes for two variants with different answers", () => {
  const text = fc.string({ unit: fc.constantFrom(..."[](), '\"a1", ", ", "None", "none"), maxLength: 6 });
  const list = fc.tuple(fc.constantFrom("[%]", "(%)", "%", "[ % ]"), fc.constantFrom("1 2", "1, 2", "'a', 2", "a 2"));
  const output = fc.oneof(
    text,
    list.map(([around, items]) => around.replace("%", items)),
  );
  const passes = (...args) => ["right", "near"].includes(grade(...args));
  const holds = (language, one, other, typed) =>
    areOneAnswer(one, other, language) ||
    (passes(language, [one, other], one) &&
      !(passes(language, [one, other], typed) && passes(language, [other, one], typed)));
  const language = fc.constantFrom("go", "rust", "python", "javascript");
  fc.assert(fc.property(language, output, output, output, holds), { seed: 2, numRuns: 600 });
});

test("on every built-in card, each output is right for its own variant and for no other", () => {
  const faults = cardsOfKind("prints").flatMap((card) => {
    const printing = card.variants.flatMap(({ outcome }, index) =>
      outcome.type === "prints" ? { typed: outcome.output.trim().replace(/\s*\n\s*/g, " "), index } : [],
    );
    return printing.flatMap(({ typed: own, index }) =>
      printing.flatMap(({ typed }) => {
        const passes = ["right", "near"].includes(gradeOutput(askVariant(refTo(card), card, index), typed));
        return passes === (typed === own) ? [] : `${card.id}: ${typed} for ${own}`;
      }),
    );
  });
  expect(faults).toEqual([]);
});
