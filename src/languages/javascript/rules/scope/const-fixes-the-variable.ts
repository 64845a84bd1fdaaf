import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { mutationsOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { bindingOf, isWritten, usesOf } from "../../names.ts";

function sidesAt(declarator: SyntaxNode): Sides | undefined {
  const name = field(declarator, "name");
  const spot = wordAt(declarator.parent?.firstChild, "let", "const");
  const binding = bindingOf(name);
  const write = binding && usesOf(binding).find(isWritten)?.parent;
  if (!spot || !name || !write || !field(declarator, "value") || declarator.parent?.parent?.type === "for_statement")
    return undefined;
  const [mutation] = mutationsOf(declarator.tree.rootNode, name.text);
  return {
    ...spot,
    first: `${quoted(name)} is a \`let\`, so ${quoted(write)} may give it a new value.`,
    second: sentences(
      `${quoted(name)} is a \`const\`, so ${quoted(write)} is not allowed.`,
      mutation && `${quoted(mutation.node)} is, since it changes the object and not the variable.`,
    ),
  };
}

export const rule: Rule = {
  title: "`const` fixes the variable, not its contents",
  text: "A `const` can't be assigned again: JavaScript throws a `TypeError` when the assignment runs, and TypeScript refuses it beforehand. The object that it holds can still change.",
  link: mdn("Statements/const"),
  terms: ["reassign", "re-assign", "constant"],
  everyday: true,
  panic: /Assignment to constant variable/,
  error: { codes: ["TS2588"] },
  edits: twoWays("variable_declarator", "panics", sidesAt, [
    "let tags = [];\ntags = [1];\nconsole.log(tags.length);",
    "let tags",
    "const tags",
  ]),
};
