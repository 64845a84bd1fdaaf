import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { holderOf } from "../../lookups/variable-uses.ts";

function refused(array: SyntaxNode): string {
  return `\`${array.text}\` is an array, and is used where a slice is needed.`;
}

function accepted(array: SyntaxNode): string {
  return `\`${array.text}[:]\` is a slice of the whole array, so it fits where a slice is needed.`;
}

function sliceIt({ array }: Captures, { faults }: Subject): Change | undefined {
  const own = faults.filter(({ message }) => message.includes(` ${array?.text} (variable of `));
  if (!array || !isBlamed(array, own)) return undefined;
  return { replacements: [insertAfter(array, "[:]")], before: refused(array), after: accepted(array) };
}

function unslice({ array, whole }: Captures): Change | undefined {
  if (!array || !whole || kindOf(array) !== "array" || holderOf(whole)) return undefined;
  return { replacements: [replace(whole, array.text)], before: accepted(array), after: refused(array) };
}

function passed(argument: string): string {
  return `func show(s []int) { fmt.Println(s) }\na := [2]int{1, 2}\nshow(${argument})`;
}

export const rule: Rule = {
  title: "An array is not a slice",
  text: "An array and a slice are different types, and Go never turns one into the other by itself. `a[:]` makes a slice that shares the array's elements.",
  link: "https://go.dev/ref/spec#Slice_expressions",
  terms: ["array", "[:]"],
  error: {
    codes: ["IncompatibleAssign", "InvalidAppend", "InvalidCopy"],
    message: /of type \[\d+\](.+)\) as \[\]\1 value|must be a slice; have .* of type \[\d+\]/,
  },
  edits: [
    {
      query:
        "[(argument_list (identifier) @array) (expression_list (identifier) @array) (variadic_argument (identifier) @array)]",
      expects: "compiles",
      change: sliceIt,
      example: { code: passed("a"), becomes: "a[:]" },
    },
    {
      query: "(slice_expression operand: (identifier) @array !start !end) @whole",
      expects: "fails",
      change: unslice,
      example: { code: passed("a[:]"), becomes: "show(a)" },
    },
  ],
};
