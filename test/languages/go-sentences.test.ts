import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.ts";
import { rulesOf } from "../../src/languages/rules/index.ts";
import { brokenRule } from "../../src/languages/rules/proof.ts";
import { matchesOf } from "../../src/languages/syntax.ts";

const reader = await LANGUAGES.go.openReader();
const rules = rulesOf(LANGUAGES.go);
const program = (body, declarations = "") => `package main\n${declarations}\nfunc main() {\n${body}\n}\n`;

/** Every sentence that a rule's edits have for a program, or for its twins. */
function sentences(name, code) {
  const { edits } = rules.find((rule) => rule.name === name);
  return reader.parse(code, (root) =>
    edits
      .flatMap(({ query, change }) =>
        matchesOf(root, query).flatMap((spot) => change(spot, { root, faults: [] }) ?? []),
      )
      .flatMap(({ before, after }) => [before, after])
      .join("\n"),
  );
}

const loop = (body) => program(`for i := 0; i < 2; i++ {\n${body}\n}`);
const sent = (body) => program(`n := 0\nch := make(chan int)\ngo func() {\n${body}\n}()\n<-ch`);
const guarded = (body) => program("", `func try() (n int) {\ndefer func() {\n${body}\n}()\nwork()\nreturn\n}`);
const copied = (size) => program(`a := []int{1, 2}\nb := make([]int, ${size})\ncopy(b, a)`);
const passed = (test) => program("var p *box\np = new(box)\nuse(p)", `func use(e error) {\n${test}\n}`);
const hidden = (body) => program("n := 1\nshow()", `var n int\nfunc show() { ${body} }`);
const called = (keyword) => program(`a := [1]int{1}\n${keyword}func(b [1]int) { b[0] = 2 }(a)`);
const cloned = (rest) => program(`s := []int{1, 2}\nzero(s[:1])\n${rest}`, "func zero(t []int) { t[0] = 0 }");
const indexed = (rest) => program(`s := []int{1, 2}\n${rest}\nprintln(s[2])`);

test.each([
  ["each-iteration-has-its-own-variable", "last to first", loop("defer func() { println(i) }()"), loop("keep(&i)")],
  ["each-iteration-has-its-own-variable", "`i < 2` is false", loop("keep(&i)"), loop("keep(&i)\nbreak")],
  ["send-needs-room-or-a-receiver", "`n = 1`, which comes before", sent("n = 1\nch <- 1"), sent("ch <- 1\nn = 1")],
  [
    "defer-can-change-named-results",
    "no `return` runs",
    guarded("if recover() != nil {\nn = 1\n}"),
    guarded("recover()\nn = 1"),
  ],
  ["send-needs-room-or-a-receiver", "never reached", sent("ch <- 1"), sent("ch <- 1").replace("<-ch", "")],
  ["copy-stops-at-the-shorter", "zero values", copied(3), copied(2)],
  ["copy-stops-at-the-shorter", "only that many", copied(1), copied("len(a)")],
  ["nil-dereference-panics", "past the test for nil", passed("if e != nil {\ne.Error()\n}"), passed("e.Error()")],
  ["short-declaration-shadows", "In `show`", hidden("println(n)"), hidden("")],
  ["array-is-copied", "The parameter `b` is a copy", called(""), called("defer ")],
  ["slices-share-their-array", "with no clone", cloned("zero(s[1:])"), cloned("")],
  ["index-must-be-below-the-length", "a length of 2", indexed(""), indexed("s = s[:1]")],
  [
    "integers-wrap-around",
    "Arithmetic on `b`",
    program("var a uint8\nvar b int8\na--\nb--"),
    program("var a uint8\nvar b int\na--\nb--"),
  ],
])("%s says %j only of a program that it is true of", (name, words, one, other) => {
  expect(sentences(name, one)).toContain(words);
  expect(sentences(name, other)).not.toContain(words);
});

test("variables whose types are written out are not told as constants", () => {
  const code = program("var a int32 = 1\nvar b int16 = 2\nprintln(a + b)");
  const message = "invalid operation: a + b (mismatched types int32 and int16)";
  const diagnosis = { type: "compile-error", faults: [{ code: "MismatchedTypes", line: 6, message }] };
  expect(brokenRule(rules, { code, diagnosis }, reader).name).toBe("operands-need-one-type");
});
