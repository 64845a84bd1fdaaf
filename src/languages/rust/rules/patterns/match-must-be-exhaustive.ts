import type { Fault } from "../../../language.ts";
import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";
import { type Arm, armsOf, atArm, matchAt } from "../../lookups/match-arms.ts";
import { listed } from "../../lookups/wording.ts";

function lacking(subject: string, missing: string): string {
  return `The \`match\` on ${subject} has no arm for ${missing}.`;
}

/** What the compiler finds missing. For integers it gives ranges, which show the type. */
function uncoveredIn(subject: string, fault: Fault): string {
  const missing = namesIn(fault).map((pattern) => pattern.replace(/^&/, ""));
  const type = /^([iu](?:\d+|size))::|_([iu](?:\d+|size))\b/
    .exec(missing[0] ?? "")
    ?.slice(1)
    .find(Boolean);
  if (missing.length === 0 || missing.includes("_")) return leftOver(subject, undefined);
  const gap = lacking(subject, listed(missing.map((pattern) => pattern.replaceAll(`_${type}`, ""))));
  return type && missing[0]?.includes("..") && !missing[0].includes("(")
    ? `${subject} could be any \`${type}\`, as far as the compiler checks. ${gap}`
    : gap;
}

/** What is missing once the last arm is gone. A variant is named only if no other arm can have taken a part of it. */
function leftOver(subject: string, last: Arm | undefined): string {
  const variant = last && (field(last.pattern, "type") ?? last.pattern).text;
  const others = armsOf(enclosing(last?.node, "match_expression")).slice(0, -1);
  if (variant && /^(\w+::)*[A-Z]\w*$/.test(variant) && !others.some(({ head }) => head.text.includes(variant)))
    return lacking(subject, quoted(variant));
  return `The \`match\` on ${subject} has no catch-all arm, and its type has values that ${others.length > 0 && others.length < 4 ? `${listed(others.map(({ head }) => head))} ${others.length > 1 ? "do" : "does"}` : "the arms do"} not cover.`;
}

function attributeNote({ tree }: SyntaxNode): string {
  return tree.rootNode.descendantsOfType("attribute").some(({ text }) => text === "non_exhaustive")
    ? " `#[non_exhaustive]` demands a `_` arm only in other crates."
    : "";
}

export const rule: Rule = {
  title: "A `match` must cover every value",
  text: "A `match` must have an arm for every value of its subject's type, not just for the values that can turn up when the program runs.",
  link: "https://doc.rust-lang.org/error_codes/E0004.html",
  terms: ["exhaustive", "non-exhaustive", "catch-all", "wildcard"],
  everyday: true,
  error: { codes: ["E0004"], where: (root, fault) => armsOf(matchAt(root, fault)).length > 0 },
  edits: [
    atArm(
      {
        expects: "fails",
        example: { code: "let n = match 2u8 {\n1 => 10,\n2 => 20,\n_ => 0,\n};", becomes: "20,\n    }" },
      },
      (arm, previous, next) => {
        const { node, head } = arm;
        const match = enclosing(node, "match_expression");
        if (!previous || next || armsOf(match).some(({ guard }) => guard)) return undefined;
        // Nobody doubts that a `bool` needs both its arms.
        if (head.text === "true" || head.text === "false") return undefined;
        const subject = quoted(field(match, "value"));
        return {
          replacements: [remove(node)],
          before: `The arm ${quoted(head)} takes what the others leave, so the \`match\` on ${subject} covers every value.${head.text === "_" ? "" : attributeNote(node)}`,
          after: leftOver(subject, arm),
        };
      },
    ),
    {
      query: "(match_expression value: (_) @subject) @match",
      expects: "compiles",
      change({ match, subject }, { faults }): Change | undefined {
        const arms = armsOf(match);
        const last = arms.at(-1);
        const fault = faultAt(subject, faults);
        if (!last || !fault || arms.some(({ guard }) => guard)) return undefined;
        const onlyPrints = arms.some(({ value }) => field(value, "macro")?.text === "println");
        return {
          replacements: [
            replace(last.node, `${last.head.text} => ${last.value.text},\n_ => ${onlyPrints ? "{}" : "panic!()"},`),
          ],
          before: uncoveredIn(quoted(subject), fault),
          after: `The arm \`_\` takes what the others leave, so the \`match\` on ${quoted(subject)} covers every value.`,
        };
      },
      example: { code: 'match Some(1) {\nSome(n) => println!("{n}"),\n}', becomes: "_ => {}" },
    },
  ],
};
