import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

export const KEYS = {
  enter: "\r",
  esc: "\x1b",
  tab: "\t",
  up: "\x1b[A",
  down: "\x1b[B",
  pageUp: "\x1b[5~",
  pageDown: "\x1b[6~",
  ctrlC: "\x03",
};

const FRAME_START = "\x1b[?2026h";
const FRAME_END = "\x1b[?2026l";
const PATIENCE_MS = 60_000;

/** A command in a real pseudo-terminal, with an emulator that keeps its screen. */
export class PseudoTerminal {
  raw = "";
  ended = undefined;
  #waiting = new Set();
  #painting = false;

  constructor([command, ...args], { columns = 80, rows = 24, cwd, env = {} }) {
    this.emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    const inherited = Object.entries({ ...process.env, NO_COLOR: undefined, VISUAL: undefined, ...env });
    const variables = Object.fromEntries(inherited.filter(([, value]) => value !== undefined));
    this.child = spawn(command, args, { name: "xterm-256color", cols: columns, rows, cwd, env: variables });
    this.child.onData((data) => this.emulator.write(data, () => this.#took(data)));
    this.child.onExit((exit) =>
      this.emulator.write("", () => {
        this.ended = exit;
        this.#took("");
      }),
    );
  }

  get lines() {
    const { active } = this.emulator.buffer;
    return Array.from(
      { length: this.emulator.rows },
      (_, row) =>
        active
          .getLine(active.baseY + row)
          ?.translateToString(true)
          .trimEnd() ?? "",
    );
  }

  get text() {
    return this.lines.join("\n");
  }

  /** Resolves with the screen once a whole frame shows the text, or passes the test. */
  see(wanted) {
    const passes = (text) =>
      typeof wanted === "function"
        ? wanted(text)
        : typeof wanted === "string"
          ? text.includes(wanted)
          : wanted.test(text);
    return new Promise((resolve, reject) => {
      const settle = (how, value) => {
        clearTimeout(timer);
        this.#waiting.delete(look);
        how(value);
      };
      const fail = () =>
        settle(reject, new Error(`never saw ${wanted} (exit: ${JSON.stringify(this.ended)}) on:\n${this.text}`));
      const look = () => {
        if (!this.#painting && passes(this.text)) settle(resolve, this.text);
        else if (this.ended) fail();
      };
      const timer = setTimeout(fail, PATIENCE_MS);
      this.#waiting.add(look);
      look();
    });
  }

  /** Types keys, then waits for `wanted`, or else for any change. */
  press(keys, wanted) {
    const before = this.text;
    this.child.write(keys);
    return this.see(wanted ?? ((text) => text !== before));
  }

  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    this.child.resize(columns, rows);
  }

  async exit(keys = "") {
    if (keys) this.child.write(keys);
    await this.see(() => this.ended !== undefined);
    return this.ended.signal ? 128 + this.ended.signal : this.ended.exitCode;
  }

  kill(signal = "SIGKILL") {
    if (!this.ended) this.child.kill(signal);
  }

  #took(data) {
    this.raw += data;
    const recent = this.raw.slice(-20_000);
    this.#painting = !this.ended && recent.lastIndexOf(FRAME_START) > recent.lastIndexOf(FRAME_END);
    for (const look of this.#waiting) look();
  }
}
