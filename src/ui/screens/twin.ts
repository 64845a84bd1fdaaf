import type { CodeQuestion } from "../../study/question.ts";
import { comparisonPage } from "../content/comparison-page.ts";
import { twinAsDiff, twinClause, twinInPanes } from "../content/twin.ts";
import { span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";

/** Compares the program that was asked with each variant that has another answer. */
export class TwinScreen implements Screen {
  readonly scroller = new Scroller();
  readonly wide = true;
  private index = 0;

  constructor(
    private readonly shell: Shell,
    private readonly asked: CodeQuestion,
    private readonly twins: CodeQuestion[],
  ) {}

  page(width: number, height: number): Page {
    const { asked } = this;
    const twin = this.twins[this.index] ?? asked;
    return {
      title: [span("Twin", "accent", "bold")],
      status: [span(`${this.index + 1}/${this.twins.length}`, "dim")],
      ...comparisonPage(width, height, {
        captions: [
          ["Yours", twinClause(asked, twin)],
          ["Twin", twinClause(twin, asked)],
        ],
        asDiff: (density) => twinAsDiff(asked, twin, width, density),
        inPanes: (density) => twinInPanes(asked, twin, width, density),
      }),
    };
  }

  bindings(): Binding[] {
    const more = this.index + 1 < this.twins.length;
    const next = (): void => {
      this.index++;
      this.scroller.reset();
    };
    const close = (): void => this.shell.close();
    return [
      ...(more ? [{ keys: ["t"], hint: "next twin", help: "show the next twin", run: next }] : []),
      { keys: ["enter", "esc", "q", "t"], hint: "back", help: "go back to the card", run: close },
      ...scrollBindings(this.scroller),
    ];
  }
}
