import { type Answer, isCorrect } from "../../study/grade.ts";
import type { Question } from "../../study/question.ts";
import { promptOf, questionListing } from "../content/question.ts";
import { type Line, span } from "../layout/line.ts";
import type { Scroller } from "../layout/scroller.ts";
import { TextField } from "../layout/text-field.ts";
import { type Binding, cycle, moveBinding, type Page, scrollBindings } from "../screen.ts";

/** The answers to a `prints` card that are not typed. Every such card offers them all. */
const ALTERNATIVES: [label: string, answer: Answer][] = [
  ["panics", { type: "panics" }],
  ["doesn't compile", { type: "compile-error" }],
  ["no output", { type: "prints", output: "" }],
  ["don't know", { type: "unknown" }],
];

/** Takes the answer to one question, for a review or a quiz. Enter alone never answers, since it ends the card before. */
export class Answering {
  private readonly typed = new TextField();
  /** The line numbers or option indexes that can be selected. */
  private readonly selectable: number[];
  private selected: number | undefined;
  private digits = "";
  /** 0 is the text field. */
  private alternative = 0;

  constructor(
    readonly question: Question,
    private readonly scroller: Scroller,
    private readonly submit: (answer: Answer) => void,
  ) {
    this.selectable = [...questionListing(question, 100).places.keys()];
  }

  get field(): TextField | undefined {
    return this.question.kind === "prints" && this.alternative === 0 ? this.typed : undefined;
  }

  page(width: number): Pick<Page, "body" | "focus" | "panel"> {
    const { lines, places } = questionListing(this.question, width, this.selected);
    return { body: lines, focus: places.get(this.selected ?? -1), panel: this.panel(width) };
  }

  bindings(): Binding[] {
    const unknown = this.answerKey("d", "don't know", "say that you don't know", { type: "unknown" });
    const scroll = scrollBindings(this.scroller);
    switch (this.question.kind) {
      case "prints":
        return [...this.printsBindings(), ...scroll];
      case "choice":
        return [...this.selectionBindings("option"), unknown, ...scroll.slice(1)];
      case "recall":
        return [this.answerKey("space", "show the answer", "show the answer", { type: "shown" }), unknown, ...scroll];
      case "compiles": {
        if (this.selected !== undefined) {
          const back = {
            keys: ["esc"],
            hint: "back",
            help: "back to yes or no",
            run: (): void => this.select(undefined),
          };
          return [...this.selectionBindings("line"), back, ...scroll.slice(1)];
        }
        const yes = this.answerKey("y", "yes", "it compiles", { type: "compiles" });
        const pick = (): void => this.select(this.selectable[0] ?? 1);
        return [
          yes,
          { keys: ["n", "N"], hint: "no", help: "it doesn't; then pick the line", chains: true, run: pick },
          unknown,
          ...scroll,
        ];
      }
    }
  }

  private panel(width: number): Line[] {
    const { question, selected } = this;
    if (question.kind === "compiles" && selected !== undefined) {
      return [[span("Which line does the compiler reject? ", "bold"), span(`Line ${selected}`, "accent")]];
    }
    const prompt = [span(promptOf(question), "bold")];
    if (question.kind !== "prints") return [prompt];
    const input = this.field
      ? [span("❯ ", "accent", "bold"), ...this.typed.line(width - 2)]
      : [span(`  ${this.typed.text}`, "dim")];
    const alternatives = ALTERNATIVES.map(([label], index) =>
      index + 1 === this.alternative ? span(`❯ ${label} `, "accent", "bold") : span(`  ${label} `, "dim"),
    );
    return [prompt, input, alternatives];
  }

  private answerKey(key: string, hint: string, help: string, answer: Answer): Binding {
    return { keys: [key, key.toUpperCase()], hint, help, run: (): void => this.submit(answer) };
  }

  private printsBindings(): Binding[] {
    const confirm = (): void => {
      const output = this.typed.text;
      const typed: Answer = { type: "prints", output };
      const chosen = ALTERNATIVES[this.alternative - 1]?.[1];
      if (chosen) this.submit(chosen);
      else if (output.trim() === "?" && !isCorrect(this.question, typed)) this.submit({ type: "unknown" });
      else if (output.trim()) this.submit(typed);
    };
    const turn = (key: string): void => {
      this.alternative = cycle(this.alternative, key === "tab" || key === "right" ? 1 : -1, ALTERNATIVES.length + 1);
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
