import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { breaking, mending, quoted, type Sides } from "../../lookups/two-sides.ts";

function sides(call: SyntaxNode): Sides {
  return {
    sound: `Each result of ${quoted(calleeName(call))} has a place on the left, with \`_\` for what is not wanted.`,
    broken: `${quoted(calleeName(call))} has more results than there are names on the left, and none is dropped for you.`,
  };
}

function dropBlank({ left, call }: Captures): Change | undefined {
  const [kept, blank, third] = left?.namedChildren ?? [];
  if (!left || !call || !kept || kept.text === "_" || blank?.text !== "_" || third) return undefined;
  return breaking([replace(left, kept.text)], sides(call));
}

function addBlanks({ left, call }: Captures, { faults }: Subject): Change | undefined {
  const fault = left && faults.find(({ line }) => isOnLine(left, line));
  const missing = Number(/returns (\d+) values/.exec(fault?.message ?? "")?.[1]) - (left?.namedChildCount ?? 0);
  return left && call && missing > 0 ? mending([insertAfter(left, ", _".repeat(missing))], sides(call)) : undefined;
}

const query = "(_ left: (expression_list) @left right: (expression_list . (call_expression) @call .))";

export const rule: Rule = {
  title: "An assignment needs one place for each value",
  text: "An assignment needs exactly one place on the left for each value on the right, if only `_`. A call can supply several values only where it is the whole right side.",
  link: "https://go.dev/ref/spec#Assignment_statements",
  terms: ["assignment mismatch", "blank identifier", "multiple return", "underscore"],
  everyday: true,
  error: { codes: ["WrongAssignCount"], message: /^assignment mismatch/ },
  edits: [
    {
      query,
      expects: "fails",
      change: dropBlank,
      example: { code: 'n, _ := strconv.Atoi("1")\nfmt.Println(n)', becomes: "n := strconv" },
    },
    {
      query,
      expects: "compiles",
      change: addBlanks,
      example: { code: 'n := strconv.Atoi("1")\nfmt.Println(n)', becomes: "n, _ :=" },
    },
  ],
};
