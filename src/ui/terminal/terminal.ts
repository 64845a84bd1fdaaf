import { exitBy } from "../../system/signals.ts";
import { type Key, KeyReader } from "./keys.ts";

export interface Size {
  columns: number;
  rows: number;
}

export interface Listener {
  /** The keys that arrived together. */
  keys(keys: Key[]): void;
  resize(): void;
}

/** The alternate screen, a hidden cursor, bracketed paste, and no wrapping at the right edge. */
const TAKE = "\x1b[?1049h\x1b[?25l\x1b[?2004h\x1b[?7l";
const GIVE_BACK = "\x1b[0m\x1b[?7h\x1b[?2004l\x1b[?25h\x1b[?1049l";
/** A terminal that knows these shows the frame between them all at once. */
const FRAME_START = "\x1b[?2026h";
const FRAME_END = "\x1b[?2026l";
const CLEAR = "\x1b[2J\x1b[H";

/** Takes the terminal over, and gives it back however the process ends. */
export class Terminal {
  private readonly reader = new KeyReader();
  private timer: NodeJS.Timeout | undefined;
  private taken = false;
  private shown: string[] = [];
  private lentAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly listener: Listener) {
    // First in line, so that an error's message lands on the normal screen.
    process.prependListener("exit", () => this.giveBack());
    process.prependListener("uncaughtException", () => this.giveBack());
    for (const signal of ["SIGTERM", "SIGHUP", "SIGQUIT"] as const) process.on(signal, () => exitBy(signal));
    // A Ctrl-C meant for the editor reaches us too, just after it returns.
    process.on("SIGINT", () => performance.now() - this.lentAt > 200 && exitBy("SIGINT"));
    const hangUp = (): unknown => this.taken && exitBy("SIGHUP");
    process.stdout.on("error", hangUp).on("resize", () => this.taken && listener.resize());
    process.stdin.on("error", hangUp).on("end", hangUp);
    process.stdin.setEncoding("utf8").on("data", (chunk: string) => this.deliver(this.reader.read(chunk)));
    this.take();
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  /** Puts a frame on the screen, writing only the rows that changed. */
  show(frame: string): void {
    const rows = frame.split("\n");
    const changes = Array.from({ length: this.size.rows }, (_, row) => {
      const text = rows[row] ?? "";
      return text === (this.shown[row] ?? "") ? "" : `\x1b[${row + 1};1H\x1b[2K${text}`;
    });
    this.shown = rows;
    if (changes.some(Boolean)) this.write(FRAME_START + changes.join("") + FRAME_END);
  }

  clear(): void {
    this.shown = [];
    this.write(CLEAR);
  }

  /** Lends the terminal to something that blocks until it is done, such as an editor. */
  lend<T>(work: () => T): T {
    this.giveBack();
    try {
      return work();
    } finally {
      this.lentAt = performance.now();
      this.take();
    }
  }

  giveBack(): void {
    if (!this.taken) return;
    this.taken = false;
    clearTimeout(this.timer);
    process.stdout.write(GIVE_BACK);
    process.stdin.setRawMode(false).pause();
  }

  private take(): void {
    process.stdin.setRawMode(true).resume();
    this.taken = true;
    this.write(TAKE);
    this.clear();
  }

  private write(text: string): void {
    if (this.taken) process.stdout.write(text);
  }

  private deliver(keys: Key[]): void {
    clearTimeout(this.timer);
    const patience = this.reader.patienceMs;
    if (patience) this.timer = setTimeout(() => this.deliver(this.reader.flush()), patience);
    const interrupt = keys.findIndex(({ name }) => name === "ctrl-c");
    if (keys.length > 0 && this.taken) this.listener.keys(interrupt < 0 ? keys : keys.slice(0, interrupt));
    if (interrupt >= 0) exitBy("SIGINT");
  }
}
