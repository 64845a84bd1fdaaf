import { fitTo, hang, span, wrapLine } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";

const KEY_COLUMN = 12;

/** Lists a screen's keys. Pressing one does it, which is how they are reached while text is being typed. */
export class HelpScreen implements Screen {
  readonly scroller = new Scroller();
  private readonly listed: Binding[];

  constructor(
    private readonly shell: Shell,
    private readonly beneath: Screen,
  ) {
    this.listed = beneath.bindings();
  }

  page(width: number, height: number): Page {
    const body = this.listed.flatMap(({ keys, label, help }) =>
      hang(fitTo([span(label ?? keys[0] ?? "", "accent")], KEY_COLUMN), wrapLine([span(help)], width - KEY_COLUMN)),
    );
    return {
      title: [span("Keys", "bold")],
      status: this.beneath.tick && this.beneath.page(width, height).title,
      body,
      panel: [[span("Press one to use it. Ctrl-C quits at any time.", "dim")]],
    };
  }

  bindings(): Binding[] {
    const close = (): void => this.shell.close();
    const use = (binding: Binding, key: string): void => {
      close();
      binding.run(key);
    };
    return [
      { keys: ["esc", "?", "enter"], hint: "close", help: "close", run: close },
      ...scrollBindings(this.scroller),
      ...this.listed.map((binding) => ({ ...binding, hint: undefined, run: (key: string): void => use(binding, key) })),
    ];
  }
}

/** A screen's own keys, then the one that opens its help. While typing, hints for letter keys would mislead. */
export function keysOf(screen: Screen, shell: Shell): Binding[] {
  const own = screen.bindings();
  const open = (): void => shell.open(new HelpScreen(shell, screen));
  if (!screen.field) return [...own, { keys: ["?", "esc"], hint: "keys", help: "keys", run: open }];
  const usable = own.filter(({ keys }) => keys.some((key) => key.length > 1));
  const escapes = usable.some(({ keys }) => keys.includes("esc"));
  return escapes ? usable : [...usable, { keys: ["esc"], hint: "more keys", help: "keys", run: open }];
}
