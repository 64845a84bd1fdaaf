import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, type SyntaxNode } from "../../../syntax.ts";
import { respellingOf } from "../../lookups/array-literals.ts";
import { RANGE_LOOP, valueVariable } from "../../lookups/range-loops.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { elementWritesTo, holderOf, mentionsOf } from "../../lookups/variable-uses.ts";
import { rootName } from "../../names.ts";

/** The variable that a loop ranges over by value, and whose elements its body writes. */
function changedInLoop({ variables, operand, body }: Captures): SyntaxNode | undefined {
  const name = rootName(operand);
  const isWritten = body && elementWritesTo(name).some((place) => contains(body, place));
  return isWritten && valueVariable(variables) ? name : undefined;
}

function copied(name: SyntaxNode): string {
  return `The loop takes its values from a copy of the array \`${name.text}\`, so they do not show what the body writes to \`${name.text}\`.`;
}

function live(operand: string): string {
  return `\`range ${operand}\` copies no array, so the loop's later values show what the body has written.`;
}

function toOtherOperand(captures: Captures): Change | undefined {
  const [name, { operand }] = [changedInLoop(captures), captures];
  if (!name || !operand || kindOf(name) !== "array") return undefined;
  if (operand.id === name.id) {
    return { replacements: [insertBefore(name, "&")], before: copied(name), after: live(`&${name.text}`) };
  }
  if (operand.text !== `&${name.text}` && operand.text !== `${name.text}[:]`) return undefined;
  return { replacements: [replace(operand, name.text)], before: live(operand.text), after: copied(name) };
}

function toArray(captures: Captures): Change | undefined {
  const name = changedInLoop(captures);
  const respelling = respellingOf(name);
  if (!name || name.id !== captures.operand?.id || !respelling || respelling.wasArray) return undefined;
  if (mentionsOf(name).some((use) => holderOf(use))) return undefined;
  return {
    replacements: [replace(respelling.type, respelling.other)],
    before: `\`${name.text}\` is a slice. ${live(name.text)}`,
    after: copied(name),
  };
}

function ahead(type: string): string {
  return `a := ${type}{1, 2}\nfor _, v := range a {\na[1] = 9\nfmt.Println(v)\n}`;
}

export const rule: Rule = {
  title: "range copies an array",
  text: "`range` with a value variable copies a whole array before it starts, but reads a slice or a pointer to an array as it is at each step. Either way, the variable holds only a copy of the element.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["range", "array"],
  edits: [
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: toOtherOperand,
      example: { code: ahead("[2]int"), becomes: "range &a" },
    },
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: toArray,
      example: { code: ahead("[]int"), becomes: "[2]int" },
    },
  ],
};
