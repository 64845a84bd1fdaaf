import type { Progress } from "../progress/progress.ts";
import type { Line } from "./layout/line.ts";
import type { Body } from "./layout/panes.ts";
import type { Range, Scroller } from "./layout/scroller.ts";
import type { TextField } from "./layout/text-field.ts";

/** A key and what it does. The key bar, the help and the handling of keys all come from these. */
export interface Binding {
  keys: string[];
  /** How the keys are written, if not as the first of them. */
  label?: string;
  /** A word or two for the key bar. Without it, the key is only in the help. */
  hint?: string;
  help: string;
  /** It is harmless, and often typed in a run with other keys. Any other key that text follows at once is ignored. */
  chains?: boolean;
  run(key: string): void;
}

/** What a screen shows at a given width. */
export interface Page {
  title: Line;
  status?: Line;
  /** Stays in view, above the body. */
  pinned?: Line[];
  /** Scrolls. */
  body: Body;
  /** The part of the body to bring into view. */
  focus?: Range;
  /** Stays in view, under the body. */
  panel?: Line[];
}

export interface Screen {
  readonly scroller: Scroller;
  /** While there is a field, characters go to it, and Esc leads to the other keys. */
  readonly field?: TextField | undefined;
  /** It has a use for more columns than are good for reading, such as for two panes. */
  readonly wide?: boolean | undefined;
  /** `height` is the rows that the pinned lines, the body and the panel share. */
  page(width: number, height: number): Page;
  bindings(): Binding[];
  /** The text of the field has changed. */
  edited?(): void;
  /** Called a few times a second, for a screen with a countdown. */
  tick?(): void;
}

/** What a screen may ask of the application. */
export interface Shell {
  readonly progress: Progress;
  open(screen: Screen): void;
  replace(screen: Screen): void;
  /** Back to the screen beneath, or out of the application. */
  close(): void;
  /** Drops the keys that came with the current one, so that they can't answer what the learner has not seen. */
  dropTypeahead(): void;
  /** Shows a remark until the next key. */
  notify(remark: string): void;
  /** Leaves a line on the normal screen when the application ends. */
  leaveNote(note: string): void;
  /** Draws again when the work is done. */
  wait(work: Promise<unknown>): void;
  lendTerminal<T>(work: () => T): T;
}

export function scrollBindings(scroller: Scroller): Binding[] {
  return [
    {
      keys: ["up", "k", "down", "j"],
      label: "↑↓ j k",
      help: "scroll",
      chains: true,
      run: (key): void => scroller.scroll(key === "up" || key === "k" ? -1 : 1),
    },
    {
      keys: ["pgup", "pgdn"],
      label: "pgup pgdn",
      help: "scroll a page",
      run: (key): void => scroller.page(key === "pgup" ? -1 : 1),
    },
  ];
}

/** For a reveal, whose rule may lie below the screen's end. */
export function moreBinding(scroller: Scroller): Binding {
  return {
    keys: ["space"],
    hint: scroller.overflows ? "more" : undefined,
    help: "read on, to the rule and its source",
    run: (): void => scroller.turn(),
  };
}

export function moveBinding(help: string, move: (by: 1 | -1) => void): Binding {
  const run = (key: string): void => move(key === "up" || key === "k" ? -1 : 1);
  return {
    keys: ["up", "k", "down", "j"],
    label: "↑↓",
    hint: "move",
    help: `${help} (j and k too)`,
    chains: true,
    run,
  };
}

export function backBinding(shell: Shell, hint = "back"): Binding {
  return { keys: ["q", "esc"], hint, help: hint === "back" ? "go back" : hint, run: (): void => shell.close() };
}

/** The next index in a list that wraps around. */
export function cycle(index: number, by: number, length: number): number {
  return (index + by + length) % Math.max(1, length);
}
