/** Puts together what a card quotes from its document: for each variant what is about it, and for the card all of that. */
import { answerOf } from "../../deck/outcome.ts";
import { paragraphs } from "../../text/prose.ts";
import { best } from "../similarity.ts";
import { type Answers, SHORT_WORDS } from "./answers.ts";
import { FAILS } from "./claims.ts";
import { distance, type Explained, failsToCompile } from "./finding.ts";
import { twinOf } from "./fixes.ts";
import { beyond, isMereResult, passageOf, without, wordCount } from "./wording.ts";

/** A passage shorter than this seldom gives a reason, so the twin's is added. */
const ENOUGH_WORDS = 40;
/** Fewer words than this around a block only point at it. */
const SCRAP_WORDS = 9;

export class Explanations {
  constructor(
    private readonly findings: Explained[],
    private readonly answers: Answers,
  ) {}

  ofCard(): string {
    const failuresFirst = this.findings.toSorted((a, b) => Number(failsToCompile(b)) - Number(failsToCompile(a)));
    const whole = passageOf(failuresFirst.map((finding) => this.own(finding)));
    return this.about(this.findings, whole, this.findings.length > 1) || whole;
  }

  ofVariant(finding: Explained): string {
    const own = this.own(finding);
    const base = this.findings.find(({ program }) => program === finding.made?.from.program);
    // Prose on why the document's program works would seem to say that its failing twin does.
    if (base && failsToCompile(finding) && !FAILS.test(own) && !beyond(this.own(base), own))
      return paragraphs("Of a twin that compiles:", own);
    const nearest = this.twinOf(finding);
    // A fix is understood through its failure. Any other twin's passage is a last resort.
    const twin =
      nearest && wordCount(own) < (failsToCompile(nearest) ? ENOUGH_WORDS : SHORT_WORDS) ? nearest : undefined;
    const more = twin && beyond(own, this.about([twin], this.own(twin), true));
    if (!twin || !more) return own;
    return paragraphs(own, `Of a twin that ${failsToCompile(twin) ? "doesn't compile" : "has another answer"}:`, more);
  }

  /** Its passage, and what the answer says right by its block. */
  private own(finding: Explained): string {
    const { passage, remark } = finding;
    const extra = this.findings.length > 1 && wordCount(remark) >= SCRAP_WORDS ? beyond(passage, remark) : "";
    const whole = passageOf([
      passage,
      wordCount(passage) < ENOUGH_WORDS || wordCount(`${passage} ${extra}`) < 2 * ENOUGH_WORDS ? extra : "",
    ]);
    return this.about([finding], whole, finding.made !== undefined) || whole;
  }

  private twinOf(finding: Explained): Explained | undefined {
    const unlike = this.findings.filter(
      (other) => other.passage && answerOf(other.outcome) !== answerOf(finding.outcome),
    );
    return twinOf(finding, unlike) ?? best(unlike, (other) => -distance(finding, other));
  }

  /** A passage less what it says of other code, and less any bare result that may be another variant's. */
  private about(programs: Explained[], passage: string, isShared: boolean): string {
    return without(
      passage,
      (piece) => this.answers.isOfOtherCode(piece, programs) || (isShared && isMereResult(piece)),
    );
  }
}
