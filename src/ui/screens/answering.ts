import type { Answer } from "../../study/grade.ts";
import { type CodeQuestion, isCode, type Question } from "../../study/question.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { declarationLines } from "../content/declarations.ts";
import {
  alternativesIn,
  answerNaming,
  answerTyped,
  lacksErrorType,
  linePromptOf,
  typePromptOf,
} from "../content/phrases.ts";
import { sentence } from "../content/prose.ts";
import { promptOf, questionListing } from "../content/question.ts";
import { codePaneWidths, readingWidth } from "../content/reveal-page.ts";
import { type Line, span, stack } from "../layout/line.ts";
import { hasTwoPanes, scrollingPanes } from "../layout/panes.ts";
import type { Scroller } from "../layout/scroller.ts";
import { TextField } from "../layout/text-field.ts";
import { type Binding, cycle, moveBinding, type Page, scrollBindings } from "../screen.ts";

/** Takes the answer to one question, for a review or a quiz. Enter alone never answers, since it ends the card before. */
export class Answering {
  private readonly typed = new TextField();
  /** The line numbers or option indexes that can be selected. */
  private readonly selectable: number[];
  private selected: number | undefined;
  private digits = "";
  /** 0 is the text field. */
  private alternative = 0;
  /** Set once the learner has said that it throws, in a language whose errors have types. */
  private errorType: TextField | undefined;
  private showsDeclarations = false;

  constructor(
    readonly question: Question,
    private readonly scroller: Scroller,
    private readonly submit: (answer: Answer) => void,
  ) {
    this.selectable = [...questionListing(question, 100).places.keys()];
  }

  get field(): TextField | undefined {
    return this.errorType ?? (this.question.kind === "prints" && this.alternative === 0 ? this.typed : undefined);
  }

  page(width: number): Pick<Page, "body" | "focus" | "panel"> {
    const { question, selected } = this;
    const panel = this.panel(width);
    const declaring = this.showsDeclarations && isCode(question);
    const panes = declaring && hasTwoPanes(width) ? codePaneWidths(question, width) : undefined;
    const { lines, places } = questionListing(question, panes?.[0] ?? readingWidth(question, width), selected);
    const focus = places.get(selected ?? -1);
    if (!declaring) return { body: lines, focus, panel };
    const signatures = declarationLines(question.variant, panes?.[1] ?? width, false);
    if (signatures.length === 0) signatures.push(...sentence("It uses nothing of the project.", width, "dim"));
    if (panes) return { body: scrollingPanes(lines, signatures, panes[0]), focus, panel };
    const body = stack(lines, signatures);
    return { body, focus: focus ?? { from: lines.length, to: body.length }, panel };
  }

  bindings(): Binding[] {
    const { question } = this;
    const unknown = this.answerKey("d", "don't know", "say that you don't know", { type: "unknown" });
    const scroll = scrollBindings(this.scroller);
    if (question.kind === "choice") return [...this.selectionBindings("option"), unknown, ...scroll.slice(1)];
    if (!isCode(question)) {
      return [this.answerKey("space", "show the answer", "show the answer", { type: "shown" }), unknown, ...scroll];
    }
    const declarations = this.declarationBindings(question);
    if (this.errorType) return [...this.errorTypeBindings(this.errorType), ...declarations, ...scroll];
    if (question.kind === "prints") return [...this.printsBindings(question), ...declarations, ...scroll];
    if (this.selected !== undefined) {
      const back = { keys: ["esc"], hint: "back", help: "back to yes or no", run: (): void => this.select(undefined) };
      return [...this.selectionBindings("line"), back, ...declarations, ...scroll.slice(1)];
    }
    const { passes, fails } = LANGUAGE_WORDS[question.variant.language].compiling;
    const pick = (): void => this.select(this.selectable[0] ?? 1);
    return [
      this.answerKey("y", "yes", `it ${passes}`, { type: "compiles" }),
      { keys: ["n", "N"], hint: "no", help: `it ${fails}; then pick the line`, chains: true, run: pick },
      unknown,
      ...declarations,
      ...scroll,
    ];
  }

  private panel(width: number): Line[] {
    const { question, selected, field } = this;
    const prompt = [span(promptOf(question), "bold")];
    if (!isCode(question)) return [prompt];
    if (question.kind === "compiles") {
      if (selected === undefined) return [prompt];
      return [[span(`${linePromptOf(question)} `, "bold"), span(`Line ${selected}`, "accent")]];
    }
    const alternatives = alternativesIn(question.variant.language);
    const input = field
      ? [span("❯ ", "accent", "bold"), ...field.line(width - 2)]
      : [span(`  (${alternatives[this.alternative - 1]?.meaning})`, "dim")];
    if (this.errorType) {
      return [
        [span(typePromptOf(question), "bold")],
        input,
        [span("  Case doesn't matter. Type ? if you don't know.", "dim")],
      ];
    }
    const choices = alternatives.map(({ label }, index) =>
      index + 1 === this.alternative ? span(`❯ ${label} `, "accent", "bold") : span(`  ${label} `, "dim"),
    );
    return [prompt, input, choices];
  }

  /** Offered for the card, not the variant, so that the key tells nothing. While typing, a letter would be text. */
  private declarationBindings({ card }: CodeQuestion): Binding[] {
    if (!card.variants.some(({ declarations }) => declarations?.length)) return [];
    const toggle = (): void => {
      this.showsDeclarations = !this.showsDeclarations;
      this.scroller.reset();
    };
    const keys = this.field ? ["ctrl-o"] : ["o", "ctrl-o"];
    return [
      { keys, hint: "signatures", help: "show or hide the signatures of what it uses of the project", run: toggle },
    ];
  }

  private answerKey(key: string, hint: string, help: string, answer: Answer): Binding {
    return { keys: [key, key.toUpperCase()], hint, help, run: (): void => this.submit(answer) };
  }

  private errorTypeBindings(field: TextField): Binding[] {
    const confirm = (): void => {
      if (field.text.trim()) this.submit(answerNaming(field.text));
    };
    const back = (): void => {
      this.errorType = undefined;
    };
    return [
      { keys: ["enter"], hint: "answer", help: "answer with this type", run: confirm },
      { keys: ["esc"], hint: "back", help: "back to the other answers", run: back },
    ];
  }

  private printsBindings(question: CodeQuestion): Binding[] {
    const alternatives = alternativesIn(question.variant.language);
    const confirm = (): void => {
      const { text } = this.typed;
      const answer =
        alternatives[this.alternative - 1]?.answer ?? (text.trim() ? answerTyped(question, text) : undefined);
      if (answer && lacksErrorType(question, answer)) this.errorType = new TextField();
      else if (answer) this.submit(answer);
    };
    const turn = (key: string): void => {
      this.alternative = cycle(this.alternative, key === "tab" || key === "right" ? 1 : -1, alternatives.length + 1);
    };
    return [
      { keys: ["enter"], hint: "answer", help: "answer; type a space for a line break", run: confirm },
      {
        keys: ["tab", "shift-tab", "left", "right"],
        hint: "other answers",
        help: "pick an answer that is not typed",
        run: turn,
      },
    ];
  }

  private selectionBindings(what: "line" | "option"): Binding[] {
    const { selectable, selected } = this;
    const move = (by: number): void => {
      const from = selected === undefined ? Math.min(0, -by) : selectable.indexOf(selected);
      this.select(selectable[cycle(from, by, selectable.length)]);
    };
    const jump = (digit: string): void => {
      const begins = (digits: string): boolean => selectable.some((line) => String(line).startsWith(digits));
      const digits = what === "line" && begins(this.digits + digit) ? this.digits + digit : digit;
      const target = Number(digits) - (what === "option" ? 1 : 0);
      if (selectable.includes(target)) this.select(target);
      this.digits = digits;
    };
    const confirm = (): void => {
      if (selected === undefined) return;
      this.submit(what === "line" ? { type: "compile-error", line: selected } : { type: "option", index: selected });
    };
    return [
      moveBinding(`select the ${what}`, move),
      {
        keys: [..."0123456789"],
        label: "1-9",
        hint: what === "line" ? "by number" : undefined,
        help: `select the ${what} by its number`,
        chains: true,
        run: jump,
      },
      { keys: ["enter"], hint: "answer", help: `answer with the selected ${what}`, run: confirm },
    ];
  }

  private select(target: number | undefined): void {
    this.selected = target;
    this.digits = "";
    this.scroller.follow();
  }
}
