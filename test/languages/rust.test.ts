import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findSandbox } from "../../src/languages/sandbox.ts";
import { scratch } from "../support/command.ts";
import { hasRust, hasSandbox } from "../support/needs.ts";
import { sharedJudge } from "./judges.ts";

const judge = await sharedJudge();
const program = (body) => ({ language: "rust", languageVersion: "2021", code: `fn main() {\n${body}\n}\n` });
const run = (body) => judge.verdict(program(body), "prints");

describe.skipIf(!hasRust)("judging Rust", () => {
  test("an error inside a macro is blamed on the line that calls it", async () => {
    const outcome = await run('let a = String::new();\nlet b = a;\nprintln!("{a}{b}");');
    expect(outcome).toMatchObject({ type: "compile-error", line: 4, message: expect.stringContaining("E0382") });
  });

  test("a panic keeps what was printed before it", async () => {
    expect(await run('print!("a");\nNone::<u8>.expect("empty");')).toEqual({
      type: "panics",
      output: "a",
      message: "empty",
    });
  });

  test.concurrent.each([
    ["stderr is no output", 'eprintln!("a");println!("{}", dbg!(1));', { type: "prints", output: "1\n" }],
    [
      "a caught panic is no ending",
      'let r=std::panic::catch_unwind(||{panic!("a")});println!("{}",r.is_err());',
      { type: "prints", output: "true\n" },
    ],
    [
      "a thread's panic ends main only through its handle",
      'std::thread::spawn(||{panic!("a")}).join().unwrap();',
      { type: "panics", output: "", message: "called `Result::unwrap()` on an `Err` value: Any { .. }" },
    ],
    [
      "the panic that ends the program gives the message, whatever is written after it",
      `struct D; impl Drop for D { fn drop(&mut self) { eprintln!("late") } }
      let _d = D; let _=std::panic::catch_unwind(||{panic!("a")});panic!("b\\nc");`,
      { type: "panics", output: "", message: "b\nc" },
    ],
    [
      "a message is told from what else is on stderr",
      'eprint!("early"); panic!("a\\n\\nb\\n");',
      { type: "panics", output: "", message: "a\n\nb\n" },
    ],
    [
      "a panic's exit status after a caught one is no panic",
      'let _=std::panic::catch_unwind(||{panic!("a")}); std::process::exit(101);',
      { type: "no-outcome", reason: "exit", detail: "ends with exit status 101" },
    ],
  ])("%s", async (_, body, outcome) => {
    expect(await run(body)).toEqual(outcome);
  });

  test("an older edition with another answer is found", async () => {
    const code = program('let n: i32 = [7].into_iter().next().unwrap();\nprint!("{n}");');
    const older = await judge.olderOutcome(code, "compiles", await judge.verdict(code, "compiles"));
    expect(older).toMatchObject({ languageVersion: "2018", outcome: { type: "compile-error" } });
  });

  test.each(['include_str!("note.txt")', 'env!("HOME")', 'option_env!("HOME")'])("%s has no outcome", async (call) => {
    expect(await judge.verdict(program(`let _ = ${call};`), "compiles")).toMatchObject({ reason: "outside" });
  });

  test("the compiler itself can't read a file outside the sandbox", async () => {
    const note = join(scratch({ "note.rs": 'pub const S: &str = "private";' }), "note.rs");
    const outcome = await run(`#[path = ${JSON.stringify(note)}]\nmod note;\nprint!("{}", note::S);`);
    expect(outcome).toMatchObject({ type: "no-outcome", reason: "outside" });
  });
});

test.skipIf(!hasSandbox)("a tool sees its working folder, but neither other files nor the environment", async () => {
  const [folder, other] = [scratch(), scratch({ "note.txt": "private" })];
  writeFileSync(join(folder, "own.txt"), "own");
  const argv = ["sh", "-c", 'cat own.txt "$1"; printf "[%s]" "$HOME"', "sh", join(other, "note.txt")];
  const { stdout } = await (await findSandbox()).runTool({ argv, folder, toolFolders: [] });
  expect(stdout.toString()).toBe("own[]");
});
