import { remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { called } from "../../lookups/definitions.ts";
import { avoiding, edit, q, type Sides, springing, statementOf } from "../../lookups/edits.ts";
import { declaredBy, declaring, reachesOut, type Shadowing, shadowingsIn } from "../../lookups/outer-variables.ts";
import { isAfter } from "../../lookups/values.ts";
import { readsIn, scopeOf } from "../../names.ts";

function sides(definition: SyntaxNode, shadowing: Shadowing): Sides {
  const { binding } = shadowing;
  return {
    trapped: `${q(statementOf(binding))} makes ${q(binding)} local to the whole of ${called(definition)}, which hides the outer ${q(binding)}. That local is read before it has a value.`,
    safe: reachesOut(definition, shadowing),
  };
}

export const rule: Rule = {
  title: "An assignment makes a name local to the whole function",
  text: "A name that a function assigns anywhere, even with `+=`, is local throughout that function, unless it is declared `global` or `nonlocal`. Reading it before it has a value raises `UnboundLocalError`.",
  link: "https://docs.python.org/3/faq/programming.html#why-am-i-getting-an-unboundlocalerror-when-the-variable-has-a-value",
  terms: ["UnboundLocalError", "global", "nonlocal", "scope"],
  panic: /^UnboundLocalError/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(function_definition) @it",
      ["n = 1\ndef bump():\n    n += 1\nbump()\nprint(n)", "global n"],
      ({ it }) => {
        const shadowing = shadowingsIn(it).find(({ binding }) =>
          readsIn(it, binding.text).some((use) => !isAfter(use, statementOf(binding))),
        );
        return shadowing && avoiding(declaring(it, shadowing), sides(it, shadowing));
      },
    ),
    edit(
      "panics",
      "[(global_statement) (nonlocal_statement)] @it",
      ["n = 1\ndef bump():\n    global n\n    n += 1\nbump()\nprint(n)", "():\n    n += 1"],
      ({ it }) => {
        const shadowing = declaredBy(it);
        return shadowing && springing([remove(it)], sides(scopeOf(it), shadowing));
      },
    ),
  ],
};
