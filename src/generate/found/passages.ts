/** Chooses a program's point, and the prose that explains it. That always comes from an answer. */
import { type Rule, states } from "../../languages/rules.ts";
import type { Thread } from "../read/thread.ts";
import { best, sharedCount, wordsOf } from "../similarity.ts";
import { Answers, FEWEST_WORDS, SHORT_WORDS } from "./answers.ts";
import { bearing, bearsOn, echoes, speaksOf, tellsOtherOutput } from "./bearing.ts";
import { FAILS, sentencesOf } from "./claims.ts";
import { type Explained, type Finding, failsToCompile } from "./finding.ts";
import { rulesOf } from "./rule.ts";
import { statementIn } from "./statement.ts";
import { passageOf, substanceOf, wordCount } from "./wording.ts";

/** A statement shorter than this is joined by the next best. */
const ENOUGH_WORDS = 45;
/** Signs that meet in one sentence are less likely to be there by chance. */
const IN_ONE_SENTENCE = 1.5;
/** Answers with more paragraphs than this go into other things than the one program. */
const FEW_PARAGRAPHS = 4;

interface Quote {
  /** Its place among the thread's parts. */
  at: number;
  text: string;
}

export class Passages {
  readonly answers: Answers;
  /** Among many answers, prose has to show that it is about a program. With few, it can be about nothing else. */
  private readonly isCrowded: boolean;

  constructor(
    private readonly thread: Thread,
    myths: RegExp[],
  ) {
    const { parts } = thread;
    this.answers = new Answers(thread, myths);
    const paragraphs = parts.filter(({ type, asked }) => type === "prose" && !asked);
    this.isCrowded = parts.some(({ asked }) => asked) && paragraphs.length > FEW_PARAGRAPHS;
  }

  /** Whether an answer states the rule. */
  state(rule: Rule): boolean {
    return this.answers.offered.some((text) => statementIn(text, rule));
  }

  /** Of the rules that fit a program, its point is the first that an answer states. `twin` is the failure that it mends. */
  explain(finding: Finding, twin?: Finding): Explained {
    const rules = rulesOf(finding, twin);
    const own = this.ownProse(finding);
    const isOwnEnough = (rule: Rule): boolean => !this.isCrowded && states(own, rule);
    const [first, second] = rules
      .map((rule) => ({ rule, quotes: isOwnEnough(rule) ? [] : this.statementsOf(rule, finding) }))
      .filter(({ rule, quotes }) => quotes.length > 0 || isOwnEnough(rule));
    const { behaviours, permissions } = finding.block.language.rules;
    // An output or an error may rest on two rules at once.
    const also =
      first && second && [first, second].every(({ rule }) => !permissions.includes(rule)) ? second.quotes : [];
    const isOwnApt = !this.isCrowded || (!first && bearsOn(own, finding));
    const quotes = first ? [...first.quotes, ...also] : own && isOwnApt ? [] : this.replyTo(finding, rules[0], twin);
    const passage = passageOf([isOwnApt ? own : "", ...quotes.map(({ text }) => text)]);
    const rule = first?.rule ?? rules.find((each) => !behaviours.includes(each) || echoes(passage, each));
    return {
      ...finding,
      rule,
      isStated: first !== undefined,
      passage,
      remark: own,
      places: quotes.map(({ at }) => at),
    };
  }

  /** What an answer says around its own block, or in that block's comments. */
  private ownProse(finding: Finding): string {
    const { block, reading, made } = finding;
    if (block.part.asked || made || finding.isPart) return "";
    const { mark, origin } = reading;
    const remark = mark && wordCount(mark.remark) >= FEWEST_WORDS ? mark.remark : "";
    const comments = reading.comments.filter((comment) => wordCount(comment) >= 8 && substanceOf(comment) !== "");
    // The prose next to a block is about the block as it was written.
    const own =
      origin !== "uncommented"
        ? (this.answers.around(block.index, finding) ?? "")
        : remark && this.answers.remarkOn(block.index, finding);
    // Prose on what happens at run time can't explain a program that never runs.
    const isApt = !failsToCompile(finding) || FAILS.test(own) || !/\b(run.?time|panics?)\b/i.test(own);
    const prose = isApt && !this.answers.opensOnOtherCode(own, finding) ? own : "";
    // A comment is cut off from its line, and often only repeats the compiler, so it is a last resort.
    const scraps = wordCount(prose) < SHORT_WORDS && !this.isCrowded ? [remark, ...comments.slice(0, 1)] : [];
    return passageOf([prose, ...scraps]);
  }

  /** The best places where the answers state a rule, in the thread's order. */
  private statementsOf(rule: Rule, finding: Finding): Quote[] {
    const found = this.answers.offered.flatMap((paragraph, at) => {
      const statement = statementIn(paragraph, rule);
      if (!statement || this.answers.opensOnOtherCode(statement, finding) || tellsOtherOutput(statement, finding))
        return [];
      const text = this.answers.quote(at, statement, finding);
      const fit =
        bearing(statement, finding) +
        sharedCount(wordsOf(statement), wordsOf(rule.text)) / 2 +
        (sentencesOf(statement).some((sentence) => states(sentence, rule)) ? IN_ONE_SENTENCE : 0);
      return text ? { at, text, score: fit - this.remoteness(at, finding) } : [];
    });
    found.sort((a, b) => b.score - a.score);
    const chosen = found.slice(0, wordCount(found[0]?.text ?? "") < ENOUGH_WORDS ? 2 : 1);
    return chosen.sort((a, b) => a.at - b.at);
  }

  /** A question is explained by its first answer, which readers voted up, and an answer's code by the prose near it. */
  private remoteness(at: number, { block }: Finding): number {
    const start = block.part.asked ? this.answers.opening : block.index;
    return Math.sqrt(Math.abs(at - start)) * (block.part.asked ? 1 : 1.5);
  }

  /** Where no answer is seen to state the rule: the paragraph that has most to do with the program. */
  private replyTo(finding: Finding, rule?: Rule, twin?: Finding): Quote[] {
    const { index, part } = finding.block;
    // The answers are about the question's program, but an answer's own may be about anything.
    if (finding.made || finding.isPart || twin || (this.isCrowded && !part.asked)) return [];
    const candidates = [...this.answers.offered.entries()].filter(
      ([at, text]) =>
        wordCount(text) >= FEWEST_WORDS &&
        !this.answers.opensOnOtherCode(text, finding) &&
        (!this.isCrowded || speaksOf(text, finding, rule, at === this.answers.opening)) &&
        // Prose beyond another block of code belongs to that block, or to another answer.
        (part.asked ||
          failsToCompile(finding) ||
          !this.thread.parts.slice(index + 1, at).some(({ type }) => type === "code")),
    );
    const chosen = best(candidates, ([at, text]) => bearing(text, finding) - 2 * this.remoteness(at, finding));
    return chosen ? [{ at: chosen[0], text: this.answers.quote(...chosen, finding) }] : [];
  }
}
