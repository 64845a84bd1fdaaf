import { describeOutcome, versionLabel } from "../../deck/outcome.ts";
import type { Outcome, Variant } from "../../deck/schema.ts";
import type { Program, Verdict } from "../../languages/language.ts";
import type { ProjectPlace } from "../../languages/project.ts";
import { reasonFor } from "../../system/errors.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { asDiff, type Comparison, inPanes } from "../content/comparison.ts";
import { comparisonPage } from "../content/comparison-page.ts";
import { outputLines } from "../content/output.ts";
import { sentence } from "../content/prose.ts";
import { type Line, span, stack } from "../layout/line.ts";
import { paneWidths, sideBySide } from "../layout/panes.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";
import { editText } from "../terminal/editor.ts";

type Stage = { type: "remark" | "consent"; text: string } | { type: "judged"; verdict: Verdict };

/** The learner's own edit of a program, judged and set beside the original. The card is not changed. */
export class EditScreen implements Screen {
  readonly scroller = new Scroller();
  readonly wide = true;
  private stage: Stage = { type: "remark", text: "" };
  private program: Program;
  private trusted = false;

  constructor(
    private readonly shell: Shell,
    private readonly original: Variant,
    private readonly project?: ProjectPlace,
  ) {
    const { language, languageVersion, code } = original;
    this.program = { language, languageVersion, code };
  }

  edit(): void {
    const { code, language } = this.program;
    try {
      this.program = {
        ...this.program,
        code: this.shell.lendTerminal(() => editText(code, LANGUAGE_WORDS[language].fileName)),
      };
      this.judge();
    } catch (error) {
      this.stage = { type: "remark", text: reasonFor(error) };
    }
  }

  page(width: number, height: number): Page {
    const { original, program, outcome } = this;
    const edited = { ...program, outcome };
    const [left, right] = paneWidths(width);
    const outputs = sideBySide(outputLines(original.outcome, left), outcome ? outputLines(outcome, right) : [], left);
    const withOutputs = (code: Comparison): Comparison => ({ ...code, lines: stack(code.lines, outputs) });
    const remark = this.remarkLines(width);
    const page = comparisonPage(width, height - remark.length, {
      captions: [
        ["The original", describeOutcome(original.outcome, original.language)],
        ["Your program", outcome ? describeOutcome(outcome, program.language) : "…"],
      ],
      areBeside: true,
      asDiff: (density) => withOutputs(asDiff(original, edited, { width, density })),
      inPanes: (density) => withOutputs(inPanes(original, edited, { width, density })),
    });
    return {
      title: [span("Your edit", "accent", "bold"), span(` · ${versionLabel(program)}`, "dim")],
      ...page,
      panel: [...page.panel, ...remark],
    };
  }

  bindings(): Binding[] {
    const trust = (): void => {
      this.trusted = true;
      this.judge();
    };
    const consent = { keys: ["y"], hint: "run it anyway", help: "run it without a sandbox", run: trust };
    return [
      ...(this.stage.type === "consent" ? [consent] : []),
      { keys: ["e"], hint: "edit again", help: "edit it again", run: (): void => this.edit() },
      {
        keys: ["enter", "esc", "q", "n"],
        hint: "back",
        help: "go back to the card",
        run: (): void => this.shell.close(),
      },
      ...scrollBindings(this.scroller),
    ];
  }

  private get outcome(): Outcome | undefined {
    const { stage } = this;
    return stage.type === "judged" && stage.verdict.type !== "no-outcome" ? stage.verdict : undefined;
  }

  private remarkLines(width: number): Line[] {
    const { stage } = this;
    if (stage.type !== "judged") return sentence(stage.text, width, "bold").slice(0, 8);
    return stage.verdict.type === "no-outcome" ? sentence(`Your program ${stage.verdict.detail}.`, width, "bold") : [];
  }

  private judge(): void {
    const { program } = this;
    const show = (stage: Stage): void => {
      if (this.program === program) this.stage = stage;
      this.scroller.reset();
    };
    show({ type: "remark", text: "Trying it…" });
    this.shell.wait(this.stageAfterJudging().then(show, (error) => show({ type: "remark", text: reasonFor(error) })));
  }

  private async stageAfterJudging(): Promise<Stage> {
    const { program } = this;
    const { forgetJudge, judgeOfEdits } = await import("../edit-judges.ts");
    const judge = await judgeOfEdits(program, this.project, this.trusted);
    const risk = this.project ? "Build its project and run" : "Run";
    if ("missing" in judge) return { type: "consent", text: `${judge.missing} ${risk} your program without one?` };
    try {
      const runnable = await judge.runnable(program);
      // The title names the version that judges.
      program.languageVersion = runnable.languageVersion;
      return { type: "judged", verdict: await judge.verdict(runnable, "prints") };
    } catch (error) {
      forgetJudge(judge);
      throw error;
    }
  }
}
