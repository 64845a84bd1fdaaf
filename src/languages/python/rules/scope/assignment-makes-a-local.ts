import { remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { called } from "../../lookups/definitions.ts";
import { avoiding, edit, q, type Sides, springing, statementOf } from "../../lookups/edits.ts";
import { declaredBy, declaring, reachesOut, type Shadowing, shadowingsIn } from "../../lookups/outer-variables.ts";
import { changesTo } from "../../lookups/values.ts";
import { ownBindings, scopeOf } from "../../names.ts";

function sides(definition: SyntaxNode, shadowing: Shadowing): Sides {
  const { binding } = shadowing;
  const inPlace = changesTo(definition.tree.rootNode, binding.text).find((change) => {
    const scope = scopeOf(change);
    return scope.type === "function_definition" && ownBindings(scope, binding.text).length === 0;
  });
  const rest = inPlace
    ? `is another variable, which that leaves alone. ${q(inPlace)} does reach it, since that changes the object and assigns to no name.`
    : "is another variable, and keeps its value.";
  return {
    trapped: `${q(statementOf(binding))} makes a new ${q(binding)} that is local to ${called(definition)}. The ${q(binding)} outside ${rest}`,
    safe: reachesOut(definition, shadowing),
  };
}

export const rule: Rule = {
  title: "Assigning in a function makes a local variable",
  text: "Assigning to a name in a function makes a local variable, even if an outer one has that name. `global` makes it the module's variable instead, and `nonlocal` that of the enclosing function.",
  link: "https://docs.python.org/3/tutorial/classes.html#python-scopes-and-namespaces",
  terms: ["global", "nonlocal", "scope", "local"],
  edits: [
    edit(
      "other-output",
      "(function_definition) @it",
      ["n = 1\ndef reset():\n    n = 0\nreset()\nprint(n)", "global n"],
      ({ it }) => {
        const shadowing = shadowingsIn(it).find(({ binding }) => binding.parent?.type === "assignment");
        return shadowing && avoiding(declaring(it, shadowing), sides(it, shadowing));
      },
    ),
    edit(
      "other-output",
      "[(global_statement) (nonlocal_statement)] @it",
      ["n = 1\ndef reset():\n    global n\n    n = 0\nreset()\nprint(n)", "():\n    n = 0"],
      ({ it }) => {
        const shadowing = declaredBy(it);
        return shadowing && springing([remove(it)], sides(scopeOf(it), shadowing));
      },
    ),
  ],
};
