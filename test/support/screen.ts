import { onTestFinished } from "vitest";
import { BIN } from "./command.ts";
import { KEYS, PseudoTerminal } from "./terminal.ts";

/** Starts the built command in a pseudo-terminal that ends with the test. */
export function open(args, { home, env, ...options }) {
  const terminal = new PseudoTerminal([process.execPath, BIN, ...args], {
    ...options,
    env: { DOESIT_HOME: home, ...env },
  });
  onTestFinished(() => terminal.kill());
  return terminal;
}

export const QUESTION = /Does this compile\?|What does this print\?|Which is right\?|Do you remember\?/;
export const VERDICT = /[✓✗] (Right|Wrong|Not known)/;

/** Says "I don't know" to whatever is asked. */
export function giveUp(terminal, wanted) {
  return terminal.press(terminal.text.includes("What does this print?") ? `\x1b[Z${KEYS.enter}` : "d", wanted);
}

export function squeezed(text) {
  return text.replace(/\s+/g, "");
}

/** Pages through the body from top to bottom, and gives all of its lines. */
export async function wholeBody(terminal) {
  const divider = () => terminal.lines.findIndex((line) => /───( [↑↓] \d+ more *)*$/.test(line));
  const more = (arrow) => Number(new RegExp(`${arrow} (\\d+) more`).exec(terminal.lines[divider()])?.[1] ?? 0);
  const body = [];
  const take = () => {
    for (const [row, line] of terminal.lines.slice(1, divider()).entries()) body[more("↑") + row] = line;
  };
  take();
  for (const [arrow, key] of [
    ["↑", KEYS.pageUp],
    ["↓", KEYS.pageDown],
  ]) {
    while (more(arrow) > 0 && body[arrow === "↑" ? 0 : more("↑") + divider() - 2 + more("↓")] === undefined) {
      await terminal.press(key);
      take();
    }
  }
  return body;
}
