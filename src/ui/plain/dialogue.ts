import { createInterface } from "node:readline";
import { exitBy } from "../../system/signals.ts";
import { type Line, span, textOf } from "../layout/line.ts";

/** Nothing is wrapped: a screen reader or a pipe does better with whole lines. */
export const UNWRAPPED = 10_000;

/** Lines out and lines in, with no cursor movement and no colour. */
export class Dialogue {
  private readonly input = createInterface({
    input: process.stdin,
    terminal: false,
    crlfDelay: Number.POSITIVE_INFINITY,
  });
  private readonly lines = this.input[Symbol.asyncIterator]();
  private waiting: Promise<IteratorResult<string>> | undefined;

  /** Box-drawing marks become ASCII, which a screen reader passes over. */
  say(...lines: (Line | string)[]): void {
    const texts = lines.map((line) => textOf(typeof line === "string" ? [span(line)] : line));
    process.stdout.write(texts.map((text) => `${text.replace(/^(.{0,5}) │/, "$1 |").trimEnd()}\n`).join(""));
  }

  /** The next line, or undefined at the end of input or at the deadline. */
  async ask(prompt: string, deadline?: number): Promise<string | undefined> {
    this.say(prompt);
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => {
      if (deadline !== undefined) timer = setTimeout(() => resolve(undefined), deadline - Date.now() + 1);
    });
    this.waiting ??= this.lines.next();
    const next = await Promise.race([this.waiting, late]);
    clearTimeout(timer);
    if (next) this.waiting = undefined;
    return next && !next.done ? next.value.trim() : undefined;
  }

  close(): void {
    this.input.close();
    process.stdin.destroy();
  }
}

export async function withDialogue(talk: (dialogue: Dialogue) => Promise<void>): Promise<void> {
  const dialogue = new Dialogue();
  // Leaving by `exit` lets the stores and a quiz's report be written.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.once(signal, () => exitBy(signal));
  try {
    await talk(dialogue);
  } finally {
    dialogue.close();
  }
}
