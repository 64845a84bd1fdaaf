import { expect, test } from "vitest";
import { Judge } from "../../src/languages/judge.ts";
import { canShare } from "../../src/languages/rust/shared-crate.ts";
import { findSandbox } from "../../src/languages/sandbox.ts";
import { parserFor } from "../../src/languages/syntax.ts";
import { hasRust } from "../support/needs.ts";

const parse = await parserFor("rust");

test.each([
  ["#[derive(Debug)] pub(crate) struct A; impl Drop for A { fn drop(&mut self) {} } mod m {} fn main() {}", true],
  ["trait T {} impl T for u8 {} fn f() -> impl T { 1 } fn main() {}", true],
  ["pub(super) fn f() {} fn main() {}", false],
  ["fn main() { crate::main() }", false],
  ["#![deny(unused)] fn main() {}", false],
  ["#[macro_export] macro_rules! m { () => {} } fn main() {}", false],
  ["macro_rules! m { () => { mod other; } } fn main() {}", false],
  ["mod other; fn main() {}", false],
  ["struct A; impl PartialEq<A> for u8 {} fn main() {}", false],
  ['fn main() { print!("{}", module_path!().len()) }', false],
  ["fn main<T>() {}", false],
  ["const fn main() {}", false],
  ["fn main() -> u8 { 0 }", false],
])("whether %j can share a crate: %s", (code, expected) => {
  expect(parse(code, canShare)).toBe(expected);
});

test.skipIf(!hasRust)("Rust programs that share a crate have the outcomes that they have alone", async () => {
  const cases = [
    ['struct A; fn main() { print!("{}", size_of::<A>()) }', { type: "prints", output: "0" }],
    ['fn main() { print!("b"); panic!("c") }', { type: "panics", output: "b", message: "c" }],
    ["fn f(n: u8) -> u8 { f(n) + 1 } fn main() { f(0); }", { reason: "exit" }],
    ['struct A(u8); fn main() { print!("{}", size_of::<A>()) }', { type: "prints", output: "1" }],
    ["fn main() {\nA; }", { type: "compile-error", line: 2 }],
    ["fn main() {\n[1][1]; }", { type: "compile-error", line: 2 }],
    ["fn f<const N: u8>() { const { assert!(N > 0) } } fn main() { f::<0>() }", { type: "compile-error" }],
  ];
  const sandbox = await findSandbox();
  const crates = [];
  const runTool = async (job) => {
    const exit = await sandbox.runTool(job);
    if (job.argv.includes("together.rs")) crates.push(exit.status);
    return exit;
  };
  const judge = new Judge(Object.assign(Object.create(sandbox), { runTool }));
  const verdicts = cases.map(([code]) => judge.verdict({ language: "rust", languageVersion: "2024", code }, "prints"));
  expect(await Promise.all(verdicts)).toMatchObject(cases.map(([, outcome]) => outcome));
  expect(crates).toContain(0);
});
