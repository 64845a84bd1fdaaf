import { describe, expect, test } from "vitest";
import { beyondVarying, circumstanceOf } from "../../src/languages/rust/varying.ts";
import { parserFor } from "../../src/languages/syntax.ts";
import { hasRust } from "../support/needs.ts";
import { sharedJudge } from "./judges.ts";

const judge = await sharedJudge();
const parse = await parserFor("rust");
const HEADER = `use std::sync::{atomic::{Ordering::SeqCst, *}, *};
use std::{thread, time::Duration};
static N: AtomicU32 = AtomicU32::new(0);`;
const run = (body) =>
  judge.verdict({ language: "rust", languageVersion: "2021", code: `${HEADER}\nfn main() {\n${body}\n}\n` }, "prints");

describe.skipIf(!hasRust).concurrent("a Rust program under varied circumstances", () => {
  test.each([
    ["a read that a new thread nearly never beats", 'thread::spawn(|| N.store(1, SeqCst)); print!("{N:?}");'],
    [
      "an update that is nearly never lost",
      `let add = || N.store(N.load(SeqCst) + 1, SeqCst);
      thread::scope(|s| { s.spawn(add); s.spawn(add); }); print!("{N:?}");`,
    ],
    [
      "a sleep in place of a join",
      'thread::spawn(|| N.store(1, SeqCst)); thread::sleep(Duration::from_millis(50)); print!("{N:?}");',
    ],
    [
      "prints that nearly never interleave",
      'let say = || { print!("a"); print!("b") }; thread::scope(|s| { s.spawn(say); s.spawn(say); });',
    ],
    [
      "a deadlock that is nearly never met",
      `let (a, b) = (Mutex::new(0), Mutex::new(0));
      thread::scope(|s| { s.spawn(|| drop((a.lock(), b.lock()))); s.spawn(|| drop((b.lock(), a.lock()))); });`,
    ],
    ["the year", 'print!("{}", std::time::UNIX_EPOCH.elapsed().unwrap().as_secs() / 31_557_600);'],
    ["the order of the heap", 'let (a, b) = (vec![0u8; 999], vec![0u8; 999]); print!("{}", a.as_ptr() < b.as_ptr());'],
    ["the order of a set", 'print!("{:?}", std::collections::HashSet::from([1, 2]));'],
  ])("is refused for %s", async (_, body) => {
    expect(await run(body)).toMatchObject({ type: "no-outcome", reason: "unstable" });
  });

  test.each([
    [
      "locks, a barrier and a condition variable",
      `let (sum, all, done) = (Mutex::new(0), Barrier::new(3), Condvar::new());
      thread::scope(|s| {
        for _ in 0..3 { s.spawn(|| { all.wait(); *sum.lock().unwrap() += 2; done.notify_one(); }); }
        print!("{}", done.wait_while(sum.lock().unwrap(), |sum| *sum < 6).unwrap());
      });`,
      "6",
    ],
    [
      "a channel, a sleep, a spin and a join",
      `let (to, from) = mpsc::sync_channel(0);
      let t = thread::spawn(move || {
        thread::sleep(Duration::from_millis(5)); print!("a"); N.store(1, SeqCst);
        for i in 0..3 { to.send(i).unwrap() }
      });
      while N.load(SeqCst) == 0 {}
      for i in from { print!("{i}") }
      t.join().unwrap();`,
      "a012",
    ],
  ])("keeps its output with %s", async (_, body, output) => {
    expect(await run(body)).toEqual({ type: "prints", output });
  });
});

test.each([
  ["use std::{thread as t}; t::spawn(f);", "schedule"],
  ['println!("{:?}", std::time::UNIX_EPOCH.elapsed());', "clock"],
  ['println!("{:?}", &1 as *const i32);', "addresses"],
  ['println!("{0:>9p}", &1);', "addresses"],
  ['// thread::spawn\nprintln!("Instant {}", 2 * 3);', undefined],
])("%j can observe: %s", (body, circumstance) => {
  expect(parse(`fn main() {\n${body}\n}`, circumstanceOf)).toBe(circumstance);
});

test("threads are refused where their schedule can't be varied, or where unsafe code could race", () => {
  const refusal = (body, host) =>
    parse(`fn main() { thread::spawn(|| ${body}); }`, (root) => beyondVarying(root, host));
  expect(refusal("1", "x86_64-unknown-linux-gnu")).toBeUndefined();
  expect(refusal("1", "aarch64-apple-darwin")?.detail).toContain("only on Linux");
  expect(refusal("unsafe { N += 1 }", "x86_64-unknown-linux-gnu")?.detail).toContain("unsafe");
});
