import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf } from "../../lookups/call-parts.ts";
import { RANGE_LOOP, valueVariable } from "../../lookups/range-loops.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { isFreeIn, mentionsOf, writesTo } from "../../lookups/variable-uses.ts";
import { statementOf } from "../../names.ts";

function reassignmentsIn(body: SyntaxNode, slice: SyntaxNode): SyntaxNode[] {
  const places = kindOf(slice) === "slice" ? writesTo(slice) : [];
  return places.filter((place) => place.type === "identifier" && contains(body, place));
}

function once(slice: SyntaxNode): string {
  return `\`range\` evaluates \`${slice.text}\` once, so the loop keeps to the slice that it started with, although the body assigns to \`${slice.text}\`.`;
}

function eachTime(slice: SyntaxNode): string {
  return `The loop reads \`${slice.text}\` and its length anew for every iteration, so it follows what the body assigns to \`${slice.text}\`.`;
}

function toCounted({ clause, variables, key, operand, body }: Captures): Change | undefined {
  if (!clause || !key || !operand || !body?.firstChild) return undefined;
  const places = reassignmentsIn(body, operand);
  // An append on every iteration would never let the counted loop end.
  const isEndless = places.some((place) => {
    const statement = statementOf(place);
    const [first] = argumentsOf(field(statement, "right")?.firstNamedChild);
    return first?.text === operand.text && statement?.parent?.parent?.id === body.id;
  });
  if (places.length === 0 || isEndless || (key.text === "_" && !isFreeIn(body, "i"))) return undefined;
  if (writesTo(key).length > 0) return undefined;
  const [i, value] = [key.text === "_" ? "i" : key.text, valueVariable(variables)];
  return {
    replacements: [
      replace(clause, `${i} := 0; ${i} < len(${operand.text}); ${i}++`),
      ...(value ? [insertAfter(body.firstChild, `\n${value.text} := ${operand.text}[${i}]`)] : []),
    ],
    before: once(operand),
    after: eachTime(operand),
  };
}

function toRange({ clause, index, slice, body }: Captures): Change | undefined {
  if (!clause || !index || !slice || !body || reassignmentsIn(body, slice).length === 0) return undefined;
  const i = index.text;
  if (clause.text !== `${i} := 0; ${i} < len(${slice.text}); ${i}++` || writesTo(index).length > 1) return undefined;
  const isUsed = mentionsOf(index).some((use) => contains(body, use));
  return {
    replacements: [replace(clause, `${isUsed ? `${i} := ` : ""}range ${slice.text}`)],
    before: eachTime(slice),
    after: once(slice),
  };
}

function shrinking(clause: string): string {
  return `s := []int{1, 2, 3}\nfor ${clause} {\ns = s[:1]\nfmt.Println(i)\n}`;
}

export const rule: Rule = {
  title: "range evaluates its operand once",
  text: "`range` evaluates a slice once, before the first iteration, which fixes its array and the number of iterations. A loop's condition is evaluated again each time.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["range", "evaluated once"],
  edits: [
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: toCounted,
      example: { code: shrinking("i := range s"), becomes: "i < len(s)" },
    },
    {
      query: `(for_statement
        (for_clause condition: (binary_expression
          left: (identifier) @index
          right: (call_expression arguments: (argument_list (identifier) @slice)))) @clause
        body: (_) @body)`,
      expects: "other-output",
      change: toRange,
      example: { code: shrinking("i := 0; i < len(s); i++"), becomes: "range s" },
    },
  ],
};
