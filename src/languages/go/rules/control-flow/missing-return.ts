import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { zeroValueOf } from "../../lookups/value-kinds.ts";

const query = `[
  (function_declaration name: (_) @name result: (_) @result body: (block (statement_list (_) @last .)) @body)
  (method_declaration name: (_) @name result: (_) @result body: (block (statement_list (_) @last .)) @body)
]`;

const OPPOSITES: Record<string, string> = { "<": ">=", ">": "<=", "<=": ">", ">=": "<", "==": "!=", "!=": "==" };

function addReturn({ name, result, last, body }: Captures, { faults }: Subject): Change | undefined {
  if (!name || !result || !last || !body?.lastChild || !isBlamed(body.lastChild, faults)) return undefined;
  const types = result.type === "parameter_list" ? result.namedChildren.map((each) => field(each, "type")) : [result];
  const zeros = types.map(zeroValueOf);
  if (zeros.includes(undefined) || last.descendantsOfType("return_statement").length === 0) return undefined;
  return {
    replacements: [insertAfter(last, `\nreturn ${zeros.join(", ")}`)],
    before: `\`${name.text}\` returns only from inside its last statement, and the form of that statement leaves a way past it.`,
    after: `\`${name.text}\` ends in a \`return\`, so no path reaches its closing brace.`,
  };
}

function testBothWays({ name, last }: Captures): Change | undefined {
  const [condition, otherwise] = [field(last, "condition"), field(last, "alternative")];
  const opposite = OPPOSITES[field(condition, "operator")?.text ?? ""];
  if (!name || !opposite || otherwise?.type !== "block") return undefined;
  return {
    replacements: [
      insertBefore(otherwise, `if ${field(condition, "left")?.text} ${opposite} ${field(condition, "right")?.text} `),
    ],
    before: `\`${name.text}\` ends in an \`if\` with an \`else\`, and neither branch runs off its end, so no final \`return\` is needed.`,
    after: `\`${name.text}\` ends in an \`if\` with no plain \`else\`, and the compiler does not work out whether its conditions cover every case.`,
  };
}

function sign(rest: string): string {
  return `func sign(n int) int {\nif n < 0 {\nreturn -1\n} else ${rest} {\nreturn 1\n}\n}\nfmt.Println(sign(1))`;
}

export const rule: Rule = {
  title: "A function with results must end in a terminating statement",
  text: "A function with results must end in a terminating statement, such as `return`, `panic`, an endless `for` or an `if` and `else` that both return. The compiler goes by form, not by what conditions can be true.",
  link: "https://go.dev/ref/spec#Terminating_statements",
  terms: ["missing return", "terminating statement"],
  error: { codes: ["MissingReturn"] },
  everyday: true,
  edits: [
    { query, expects: "compiles", change: addReturn, example: { code: sign("if n >= 0"), becomes: "return 0" } },
    { query, expects: "fails", change: testBothWays, example: { code: sign(""), becomes: "else if n >= 0" } },
  ],
};
