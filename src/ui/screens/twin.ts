import { describeOutcome, versionLabel } from "../../deck/outcome.ts";
import type { CodeQuestion } from "../../study/question.ts";
import { twinLines } from "../content/twin.ts";
import { type Line, span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";

/** Compares the program that was asked with each variant that has another answer. */
export class TwinScreen implements Screen {
  readonly scroller = new Scroller();
  private index = 0;

  constructor(
    private readonly shell: Shell,
    private readonly asked: CodeQuestion,
    private readonly twins: CodeQuestion[],
  ) {}

  page(width: number): Page {
    const twin = this.twins[this.index] ?? this.asked;
    const { lines, focus } = twinLines(this.asked, twin, width);
    const versioned = twin.variant.languageVersion !== this.asked.variant.languageVersion;
    const fact = ({ variant }: CodeQuestion): Line => [
      span(`${describeOutcome(variant.outcome)}${versioned ? ` under ${versionLabel(variant)}` : ""}`),
    ];
    return {
      title: [span("Twin", "accent", "bold")],
      status: [span(`${this.index + 1}/${this.twins.length}`, "dim")],
      body: lines,
      focus,
      panel: [
        [span("- Yours ", "wrong", "bold"), ...fact(this.asked)],
        [span("+ Twin  ", "right", "bold"), ...fact(twin)],
      ],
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
