import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.ts";
import { rulesOf } from "../../src/languages/rules/index.ts";
import { proposalsOf } from "../../src/languages/rules/proof.ts";

const reader = await LANGUAGES.rust.openReader();
const rules = rulesOf(LANGUAGES.rust);
const main = (body) => `fn main() {\n${body}\n}`;

/** A rule's twins of a program, and what it says of them. With a message, the program has that error on `line`. */
function told(name, code, message, line = 1) {
  const rule = rules.find((each) => each.name === name);
  const diagnosis = message
    ? { type: "compile-error", faults: [{ line, code: message.split(":")[0], message }] }
    : { type: "prints", output: "" };
  const proposals = rule.edits.flatMap((edit) => proposalsOf(rule, edit, { code, diagnosis }, reader));
  return proposals.map(({ before, after, code: twin }) => `${before} | ${after} | ${twin}`).join("\n");
}

const TAG = "#[derive(Debug)]\nstruct Tag;\n";
const LOUD = 'struct Loud(u8);\nimpl Drop for Loud { fn drop(&mut self) { println!("{}", self.0); } }\n';

test("a move is not told of a variable that has a namesake", () => {
  const moved = "let s = String::new();\nlet t = s;";
  expect(told("use-after-move", main(moved))).toContain("not used again");
  expect(told("use-after-move", main(`let s = 1;\n${moved}`))).not.toContain("not used again");
});

test.each([
  ["debug-must-be-derived", `${TAG}fn main() -> Result<(), Tag> { Err(Tag) }`, "`main` may return an error only"],
  ["debug-must-be-derived", `${TAG}impl Error for Tag {}`, "as a supertrait"],
  ["debug-must-be-derived", TAG + main("assert_eq!(Tag, Tag);"), "`assert_eq!` needs `Debug`"],
  [
    "body-needs-its-bound",
    "fn top<T: Clone + Ord>(a: T, b: T) -> bool { a.clone() < b }",
    "uses `clone`, which the bound `T: Clone` allows for any `T`. `T: Ord` allows `<`.",
  ],
  ["body-needs-its-bound", "fn top<T: Ord>(a: T, b: T) -> bool { a < b }", "no bound promises that `T` supports it"],
  ["unsafe-is-needed", "fn put(p: *mut u8) { unsafe { p.write(1) } }", "calls the unsafe function `write`"],
  [
    "variables-drop-in-reverse",
    LOUD + main("let a = Loud(1);\nrest();\nlet b = Loud(2);\nlet c = Loud(3);"),
    "`c`, then `b`, then `a`. | When the block ends, the variable declared last is dropped first: `c`, then `a`, then `b`.",
  ],
  ["items-are-private", "mod a { mod b { pub(super) fn f() {} } }", "any code in the parent of `b`"],
  ["match-must-be-exhaustive", "fn f(n: Option<u8>) { match n { None => {} Some(n) => {} } }", "no arm for `Some`"],
  [
    "match-must-be-exhaustive",
    "fn f(n: Option<u8>) { match n { Some(1) => {} Some(n) => {} } }",
    "`Some(1)` does not cover",
  ],
  ["comparison-does-not-dereference", main("(1..3).filter(|n| *n > 1);"), "`filter` gives its closure a reference"],
  ["escaping-closure-needs-move", "fn add(a: u8) -> impl Fn() -> u8 { move || a }", "is returned from `add`"],
])("%s explains %j", (name, code, reason) => {
  expect(told(name, code)).toContain(reason);
});

test.each([
  [
    "nothing-to-borrow-from",
    "fn f() -> &u8 { let n = 1; &n }",
    "E0106: missing lifetime specifier",
    1,
    "`&u8` names no lifetime",
  ],
  [
    "match-must-be-exhaustive",
    "fn f() { match 1 { 0.. => {} } }",
    "E0004: non-exhaustive patterns: `i32::MIN..=-1_i32` not covered",
    1,
    "could be any `i32`",
  ],
  [
    "fnonce-runs-once",
    main("let s = String::new();\nlet f = || { drop(s); };\nf();\nf();"),
    "E0382: use of moved value: `f`",
    5,
    '|| { println!("{:?}", s); }',
  ],
])("%s explains the failure of %j", (name, code, message, line, reason) => {
  expect(told(name, code, message, line)).toContain(reason);
});

test.each([
  ["debug-must-be-derived", TAG + main('println!("{:?}", 1);\ndbg!(Tag);')],
  ["unsafe-is-needed", main("unsafe { mystery() }")],
  ["variable-ends-with-its-block", main('let n = 1;\n{\nlet n = 2;\nprintln!("{n}");\n}\nrest();')],
  ["needs-mut", main("let mut n = 1;\nlet look = || n + 1;\nlet slot = &mut n;")],
])("%s makes no twin of %j, which it could not explain", (name, code) => {
  expect(told(name, code)).toBe("");
});
