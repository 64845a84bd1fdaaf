import { sentence } from "../content/prose.ts";
import { span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { TextField } from "../layout/text-field.ts";
import type { Binding, Page, Screen, Shell } from "../screen.ts";

/** Takes the note for a flag. */
export class FlagScreen implements Screen {
  readonly scroller = new Scroller();
  readonly field: TextField;

  constructor(
    private readonly shell: Shell,
    private readonly current: string | undefined,
    /** Null takes the flag off. */
    private readonly save: (note: string | null) => void,
  ) {
    this.field = new TextField(current);
  }

  page(width: number): Page {
    return {
      title: [span("Flag this card", "accent", "bold")],
      body: sentence("Add a note if you like. `doesit cards --is flagged` lists flagged cards.", width),
      panel: [[span("❯ ", "accent", "bold"), ...this.field.line(width - 2)]],
    };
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
    ];
  }
}
