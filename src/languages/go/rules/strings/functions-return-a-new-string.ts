import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { loopAround } from "../../lookups/function-bodies.ts";

const CALL = `(call_expression
  function: (selector_expression operand: (identifier) @library) @callee
  arguments: (argument_list . (identifier) @text)) @call`;

function toOtherUse({ statement, library, callee, text, call }: Captures): Change | undefined {
  if (!statement || library?.text !== "strings" || !callee || !text || !call) return undefined;
  const stored = `The string that \`${callee.text}\` returns is stored back in \`${text.text}\`.`;
  const dropped = `\`${callee.text}\` returns a new string, which is dropped, so the call leaves \`${text.text}\` as it was.`;
  if (statement.type === "expression_statement") {
    return { replacements: [insertBefore(call, `${text.text} = `)], before: dropped, after: stored };
  }
  if (statement.text !== `${text.text} = ${call.text}` || loopAround(statement)) return undefined;
  return { replacements: [replace(statement, call.text)], before: stored, after: dropped };
}

function shouted(start: string): string {
  return `s := "go"\n${start}strings.ToUpper(s)\nfmt.Println(s)`;
}

export const rule: Rule = {
  title: "String functions return a new string",
  text: "Strings are immutable, so no function in `strings` changes the one that it is given. The compiler lets you drop the result without a word.",
  link: "https://go.dev/ref/spec#String_types",
  terms: ["immutab", "new string"],
  everyday: true,
  edits: [
    {
      query: `(expression_statement ${CALL}) @statement`,
      expects: "other-output",
      change: toOtherUse,
      example: { code: shouted(""), becomes: "s = strings" },
    },
    {
      query: `(assignment_statement right: (expression_list ${CALL})) @statement`,
      expects: "other-output",
      change: toOtherUse,
      example: { code: shouted("s = "), becomes: "\tstrings.ToUpper" },
    },
  ],
};
