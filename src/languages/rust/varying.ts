/** Which programs could depend on their circumstances, and how those are varied. */
import { type NoOutcome, noOutcome } from "../language.ts";
import type { SyntaxNode } from "../syntax.ts";
import { tokensOf, wordsOf } from "./words.ts";

/** What a program can observe. The order of a HashMap is not here, since every process draws its own. */
export type Circumstance = "schedule" | "clock" | "addresses";

const RUNS: Record<Circumstance, number> = { schedule: 160, clock: 28, addresses: 28 };
const SPAWNING = ["spawn", "spawn_scoped", "spawn_unchecked"];
const POINTERS = ["ptr", "as_ptr", "as_mut_ptr", "as_ptr_range", "into_raw", "Pointer", "transmute"];

function seesAddresses(root: SyntaxNode): boolean {
  return tokensOf(root).some(({ type, text }, index, tokens) => {
    if (type.endsWith("string_literal")) return /:[^{}]*p\s*\}/.test(text);
    return ["*", "raw"].includes(text) && ["const", "mut"].includes(tokens[index + 1]?.text ?? "");
  });
}

/** The one that takes the most runs. A run varies them all. */
export function circumstanceOf(root: SyntaxNode): Circumstance | undefined {
  const has = wordsOf(root);
  if (has(["thread"]) && has(SPAWNING)) return "schedule";
  if (has(["Instant", "SystemTime", "UNIX_EPOCH"]) || root.descendantsOfType("foreign_mod_item").length > 0) {
    return "clock";
  }
  return has(POINTERS) || seesAddresses(root) ? "addresses" : undefined;
}

/** The runtime knows glibc, and the number of the futex call on these processors. */
export function canVaryOn(host: string): boolean {
  return /^(x86_64|aarch64|riscv64gc)-.*-linux-gnu$/.test(host);
}

/** Why varying could not vouch for this program, if so. */
export function beyondVarying(root: SyntaxNode, host: string): NoOutcome | undefined {
  const circumstance = circumstanceOf(root);
  if (circumstance === "schedule" && wordsOf(root)(["unsafe"])) {
    return noOutcome("unstable", "has threads and `unsafe` code, so it may race in ways that no run shows");
  }
  // Other systems place the heap and the stack at random by themselves.
  if (canVaryOn(host) || !circumstance || circumstance === "addresses") return undefined;
  return noOutcome("unstable", `may depend on the ${circumstance}, which can be varied only on Linux with glibc`);
}

/** The argument for each run. Its length moves the stack, where the system does not. */
export function variations(circumstance: Circumstance): string[] {
  return Array.from({ length: RUNS[circumstance] }, (_, run) => `${run}`.padStart(16 * (run % 8), "0"));
}

/** A race that a plain run nearly always hides, and what the first two variations must make of it. */
export const KNOWN_RACE = {
  code: `use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
static ON: AtomicBool = AtomicBool::new(false);
fn main() {
    let thread = std::thread::spawn(|| ON.store(true, SeqCst));
    print!("{}", ON.load(SeqCst));
    thread.join().unwrap();
}`,
  outputs: ["false", "true"],
};
