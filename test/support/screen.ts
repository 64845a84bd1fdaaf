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
