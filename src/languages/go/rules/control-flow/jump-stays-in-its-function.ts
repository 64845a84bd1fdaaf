import type { Rule } from "../../../rules/rule.ts";
import { enclosing, isOnLine } from "../../../syntax.ts";

export const rule: Rule = {
  title: "break and continue stay in their function",
  text: "`break` and `continue` act only on a statement of their own function. A loop outside a function literal is out of their reach.",
  link: "https://go.dev/ref/spec#Break_statements",
  terms: ["break", "continue"],
  error: {
    codes: ["", "MisplacedBreak", "MisplacedContinue"],
    message: /^(break|continue) is not in a loop/,
    where: (root, { line }) =>
      root
        .descendantsOfType(["break_statement", "continue_statement"])
        .some((jump) => isOnLine(jump, line) && enclosing(jump, "for_statement") !== undefined),
  },
  example: "for range 2 {\nfunc() {\ncontinue\n}()\n}",
};
