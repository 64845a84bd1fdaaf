import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { integerValueOf } from "../../lookups/evident-types.ts";
import { quoted, withoutParentheses } from "../../lookups/expression-text.ts";
import { methodCall } from "../../lookups/method-calls.ts";
import type { Sentences } from "../../lookups/wording.ts";
import { reversed } from "../../lookups/wording.ts";

function sentences(low: string, high: string, dots: string): Sentences {
  return {
    before: `${quoted(`${high}${dots}${low}`)} starts past its end, so it is empty, and the loop's body never runs.`,
    after: `${quoted(`${low}${dots}${high}`)} goes up from ${low}, ${dots === ".." ? "stopping before" : "up to and including"} ${high}, and \`rev\` gives those numbers last to first.`,
  };
}

/** The parts of a range between two known numbers. */
function boundsOf(range: SyntaxNode): { start: string; dots: string; end: string; rise: number } | undefined {
  const [start, dots, end] = range.type === "range_expression" ? range.children : [];
  const [from, to] = [integerValueOf(start), integerValueOf(end)];
  if (!start || !dots || !end || from === undefined || to === undefined) return undefined;
  return { start: start.text, dots: dots.text, end: end.text, rise: to - from };
}

function reverse({ value }: Captures): Change | undefined {
  const bounds = value && boundsOf(value);
  if (!value || !bounds || bounds.rise >= 0) return undefined;
  const { start, dots, end } = bounds;
  return { replacements: [replace(value, `(${end}${dots}${start}).rev()`)], ...sentences(end, start, dots) };
}

function writeBackwards({ value }: Captures): Change | undefined {
  const call = methodCall(value);
  const bounds = call?.method.text === "rev" ? boundsOf(withoutParentheses(call.receiver)) : undefined;
  if (!value || !bounds || bounds.rise <= 0) return undefined;
  const { start, dots, end } = bounds;
  return { replacements: [replace(value, `${end}${dots}${start}`)], ...reversed(sentences(start, end, dots)) };
}

const query = "(for_expression value: (_) @value)";

function countdown(range: string): string {
  return `for n in ${range} {\nprintln!("{n}");\n}\nprintln!("go");`;
}

export const rule: Rule = {
  title: "A range never counts down",
  text: "A range whose start is past its end compiles, and is empty. To count down, write the range upwards and call `rev` on it.",
  link: "https://doc.rust-lang.org/std/ops/struct.Range.html",
  terms: ["rev()", "`rev`", "reverse", "countdown", "count down"],
  edits: [
    { query, expects: "other-output", change: reverse, example: { code: countdown("3..0"), becomes: "(0..3).rev()" } },
    {
      query,
      expects: "other-output",
      change: writeBackwards,
      example: { code: countdown("(0..3).rev()"), becomes: "3..0" },
    },
  ],
};
