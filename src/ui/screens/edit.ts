import { versionLabel } from "../../deck/outcome.ts";
import type { Program, Verdict } from "../../languages/language.ts";
import { reasonFor } from "../../system/errors.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { listingOf } from "../content/code.ts";
import { outputLines } from "../content/output.ts";
import { sentence } from "../content/prose.ts";
import { blameOf, outcomeClause } from "../content/reveal.ts";
import { span, stack } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";
import { editText } from "../terminal/editor.ts";

type Stage = { type: "remark" | "consent"; text: string } | { type: "judged"; verdict: Verdict };

/** The learner's own edit of a program, and what the real toolchain makes of it. The card is not changed. */
export class EditScreen implements Screen {
  readonly scroller = new Scroller();
  private stage: Stage = { type: "remark", text: "" };
  private program: Program;
  private trusted = false;

  constructor(
    private readonly shell: Shell,
    { language, languageVersion, code }: Program,
  ) {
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

  page(width: number): Page {
    const { stage, program } = this;
    const outcome = stage.type === "judged" && stage.verdict.type !== "no-outcome" ? stage.verdict : undefined;
    const blame = outcome && blameOf(outcome);
    const { lines, places } = listingOf(program.code, { language: program.language, width, ...blame });
    const body = stack(lines, outcome ? outputLines(outcome, width) : []);
    const from = places.get(blame?.errors[0]?.line ?? 0)?.from ?? lines.length;
    return {
      title: [span("Your edit", "accent", "bold"), span(` · ${versionLabel(program)}`, "dim")],
      body,
      focus: { from: Math.max(0, from - 1), to: body.length },
      panel: sentence(this.remark(), width, "bold").slice(0, 8),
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

  private remark(): string {
    if (this.stage.type !== "judged") return this.stage.text;
    const { verdict } = this.stage;
    return `Your program ${verdict.type === "no-outcome" ? verdict.detail : outcomeClause(verdict)}.`;
  }

  private judge(): void {
    const { program } = this;
    const show = (stage: Stage): void => {
      if (this.program === program) this.stage = stage;
      this.scroller.reset();
    };
    show({ type: "remark", text: "Compiling…" });
    this.shell.wait(this.stageAfterJudging().then(show, (error) => show({ type: "remark", text: reasonFor(error) })));
  }

  private async stageAfterJudging(): Promise<Stage> {
    const { program } = this;
    const { findSandbox, noSandbox } = await import("../../languages/sandbox.ts");
    const { Judge } = await import("../../languages/judge.ts");
    const { LANGUAGES } = await import("../../languages/index.ts");
    const found = this.trusted ? noSandbox : await findSandbox();
    const sandbox = "missing" in found ? (LANGUAGES[program.language].ownSandbox ?? found) : found;
    if ("missing" in sandbox) return { type: "consent", text: `${sandbox.missing} Run your program without one?` };
    const judge = new Judge(sandbox);
    const stop = (): void => judge.close();
    process.once("exit", stop);
    try {
      return { type: "judged", verdict: await judge.verdict(program, "prints") };
    } finally {
      process.off("exit", stop);
    }
  }
}
