import type { CardRef } from "../../deck/catalog.ts";
import { span } from "../layout/line.ts";
import type { Scroller } from "../layout/scroller.ts";
import { TextField } from "../layout/text-field.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";

/** Takes the note for a flag, in the panel of the screen that shows the card. */
export class FlagScreen implements Screen {
  readonly scroller: Scroller;
  readonly wide: boolean | undefined;
  readonly field: TextField;
  /** A quiz's clock is still drawn, but the quiz does not end under a half-typed note. */
  readonly tick?: () => void;

  constructor(
    private readonly shell: Shell,
    private readonly beneath: Screen,
    private readonly current: string | undefined,
    /** Null takes the flag off. */
    private readonly save: (note: string | null) => void,
  ) {
    this.scroller = beneath.scroller;
    this.wide = beneath.wide;
    this.field = new TextField(current);
    if (beneath.tick) this.tick = (): void => {};
  }

  page(width: number, height: number): Page {
    const panel = [
      [span("Flag this card.", "bold"), span(" Add a note if you like.", "dim")],
      [span("❯ ", "accent", "bold"), ...this.field.line(width - 2)],
    ];
    const replaced = this.beneath.page(width, height).panel?.length ?? 0;
    return { ...this.beneath.page(width, height + replaced - panel.length), panel };
  }

  bindings(): Binding[] {
    const finish = (note: string | null): void => {
      this.save(note);
      this.shell.close();
      this.shell.notify(note === null ? "Flag removed." : "Flagged.");
    };
    const remove = {
      keys: ["ctrl-d"],
      hint: "remove the flag",
      help: "remove the flag",
      run: (): void => finish(null),
    };
    return [
      { keys: ["enter"], hint: "save", help: "save", run: (): void => finish(this.field.text.trim()) },
      ...(this.current === undefined ? [] : [remove]),
      { keys: ["esc"], hint: "cancel", help: "cancel", run: (): void => this.shell.close() },
      ...scrollBindings(this.scroller),
    ];
  }
}

/** The key that flags the card on a screen. */
export function flagBinding(
  shell: Shell,
  screen: Screen,
  { deck, id }: CardRef,
  save: (note: string | null) => void,
): Binding {
  const open = (): void => shell.open(new FlagScreen(shell, screen, shell.progress.stateOf(deck, id).flag, save));
  return { keys: ["f"], help: "flag this card, with a note", run: open };
}
