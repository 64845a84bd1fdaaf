import { type Line, span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, backBinding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";

/** Something to read. */
export class PagerScreen implements Screen {
  readonly scroller = new Scroller();

  constructor(
    private readonly shell: Shell,
    private readonly title: string,
    private readonly lines: (width: number) => Line[],
  ) {}

  page(width: number): Page {
    return { title: [span(this.title, "accent", "bold")], body: this.lines(width) };
  }

  bindings(): Binding[] {
    const scroll = scrollBindings(this.scroller).map((binding, index) =>
      index ? binding : { ...binding, hint: "scroll" },
    );
    return [...scroll, backBinding(this.shell)];
  }
}
