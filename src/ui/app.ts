import type { Progress } from "../progress/progress.ts";
import type { Canvas } from "./components/Canvas.tsx";
import { bodyHeight, type Frame, frameOf, frameText, pageHeight, SMALLEST, tooSmallFrame } from "./layout/frame.ts";
import { type Palette, paletteFor } from "./layout/paint.ts";
import type { Binding, Screen, Shell } from "./screen.ts";
import { HelpScreen, keysOf } from "./screens/help.ts";
import type { Key } from "./terminal/keys.ts";
import { Terminal } from "./terminal/terminal.ts";

/** Longer lines are hard to read, so a wider terminal gets margins. */
const WIDEST = 100;
const WIDEST_PANES = 160;
const TICK_MS = 250;

/** A stack of screens on the terminal. The top one gets the keys and is drawn. */
class App implements Shell {
  private readonly screens: Screen[] = [];
  private readonly notes: string[] = [];
  private readonly terminal: Terminal;
  private readonly palette: Palette;
  private readonly ticker = setInterval(() => this.tick(), TICK_MS);
  /** Until Ink has loaded, which takes as long as all the rest of a start, frames go straight to the terminal. */
  private canvas: Canvas | undefined;
  private typeahead: Key[] = [];
  private remark: string | undefined;

  constructor(
    readonly progress: Progress,
    private readonly done: (notes: string[]) => void,
    private readonly failed: (error: unknown) => void,
  ) {
    this.palette = paletteFor(progress.settings.theme);
    this.terminal = new Terminal({
      keys: (keys): void => this.update(() => this.pressAll(keys)),
      resize: (): void => this.update(() => this.terminal.clear()),
    });
  }

  /** Makes a change, then draws. A failure ends the application, with the terminal given back. */
  update(change: () => void): void {
    try {
      change();
      if (this.screens.length > 0) this.draw();
      else this.end(() => this.done(this.notes));
    } catch (error) {
      this.fail(error);
    }
  }

  /** Ink's first frame is slow and is on the screen already, so it is drawn now, unseen, and no key waits for it. */
  async loadInk(): Promise<void> {
    const { openCanvas } = await import("./components/Canvas.tsx");
    if (this.screens.length === 0) return;
    const show = (text: string): void => this.canvas && this.terminal.show(text);
    const canvas = openCanvas(show, (error) => this.fail(error));
    canvas.draw(this.frame());
    this.canvas = canvas;
  }

  open(screen: Screen): void {
    this.screens.push(screen);
    this.dropTypeahead();
  }

  replace(screen: Screen): void {
    this.screens.pop();
    this.open(screen);
  }

  close(): void {
    this.screens.pop();
    this.dropTypeahead();
  }

  dropTypeahead(): void {
    this.typeahead = [];
  }

  notify(remark: string): void {
    this.remark = remark;
  }

  leaveNote(note: string): void {
    this.notes.push(note);
  }

  wait(work: Promise<unknown>): void {
    work.then(
      () => this.update(() => {}),
      (error) => this.fail(error),
    );
  }

  lendTerminal<T>(work: () => T): T {
    return this.terminal.lend(work);
  }

  fail(error: unknown): void {
    this.end(() => this.failed(error));
  }

  private end(then: () => void): void {
    this.screens.length = 0;
    clearInterval(this.ticker);
    this.terminal.giveBack();
    this.canvas?.close();
    then();
  }

  /** A countdown goes on under the help, and closes it when it ends. */
  private tick(): void {
    const index = this.screens.findLastIndex((screen) => !(screen instanceof HelpScreen));
    const screen = this.screens[index];
    if (!screen?.tick) return;
    this.update(() => {
      const above = this.screens.splice(index + 1);
      screen.tick?.();
      if (this.screens.at(-1) === screen) this.screens.push(...above);
    });
  }

  private get tooSmall(): boolean {
    const { columns, rows } = this.terminal.size;
    return columns < SMALLEST.columns || rows < SMALLEST.rows;
  }

  private pressAll(keys: Key[]): void {
    this.remark = undefined;
    this.typeahead = keys;
    for (let key = keys.shift(); key; key = this.typeahead.shift()) this.press(key);
  }

  private press(key: Key): void {
    const screen = this.screens.at(-1);
    if (key.name === "ctrl-z" && process.platform !== "win32") this.lendTerminal(() => process.kill(0, "SIGTSTP"));
    else if (key.name === "ctrl-l") this.terminal.clear();
    else if (this.tooSmall) this.screens.length = key.name === "q" ? 0 : this.screens.length;
    else if (screen?.field?.press(key)) screen.edited?.();
    else if (screen) {
      const binding = this.bindingsOf(screen).find(({ keys }) => keys.includes(key.name));
      const next = this.typeahead[0]?.text;
      // Words meant for another window, pasted by a terminal that does not mark pastes.
      const isProse =
        key.name !== "paste" && key.text !== undefined && next !== undefined && next !== key.text && !binding?.chains;
      if (isProse) this.dropTypeahead();
      else binding?.run(key.name);
    }
  }

  private bindingsOf(screen: Screen): Binding[] {
    return screen instanceof HelpScreen ? screen.bindings() : keysOf(screen, this);
  }

  private draw(): void {
    if (this.canvas) this.canvas.draw(this.frame());
    else this.terminal.show(frameText(this.frame()));
  }

  private frame(): Frame {
    const screen = this.screens.at(-1);
    const { size } = this.terminal;
    if (!screen || this.tooSmall) return tooSmallFrame(size);
    const width = Math.min(size.columns - 2, screen.wide ? WIDEST_PANES : WIDEST);
    const page = screen.page(width, pageHeight(size.rows));
    const window = screen.scroller.window(page.body.length, bodyHeight(page, size.rows), page.focus);
    return frameOf({ page, window, bindings: this.bindingsOf(screen), remark: this.remark, width }, size, this.palette);
  }
}

/** Runs screens until the last is closed, and gives the notes that they left. */
export function runApp(progress: Progress, first: (shell: Shell) => Screen): Promise<string[]> {
  return new Promise((resolve, reject) => {
    const app = new App(progress, resolve, reject);
    app.update(() => app.open(first(app)));
    app.loadInk().catch((error) => app.fail(error));
  });
}
