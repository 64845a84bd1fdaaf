import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, nameOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { quoted } from "../../lookups/wording.ts";
import { bindingOf, FUNCTIONS, isWritten, usesOf } from "../../names.ts";

function change(assignment: SyntaxNode): Change | undefined {
  const [name, statement] = [field(assignment, "left"), assignment.parent];
  const binding = bindingOf(name);
  if (!binding || !statement || !isDiscarded(assignment) || statement.parent?.id !== binding.owner.parent?.parent?.id)
    return undefined;
  const readers = usesOf(binding).filter((use) => use.id !== name?.id);
  const isInClosure = (use: SyntaxNode): boolean =>
    use.startIndex < statement.startIndex &&
    enclosing(use, ...FUNCTIONS)?.id !== enclosing(statement, ...FUNCTIONS)?.id;
  const closure = enclosing(readers[0], ...FUNCTIONS);
  if (!closure || !readers.every(isInClosure) || readers.some(isWritten) || !field(binding.owner, "value"))
    return undefined;
  const who = nameOf(closure) ? quoted(nameOf(closure)) : "The inner function";
  return {
    replacements: [remove(statement)],
    before: `${who} keeps the variable ${quoted(name)}, not the value that it had when the function was made. So once ${quoted(assignment)} has run, that is what it reads.`,
    after: `${who} reads ${quoted(name)} when it runs, and by then nothing has changed it.`,
  };
}

export const rule: Rule = {
  title: "A closure keeps a variable, not its value",
  text: "A function reads the variables around it each time that it runs, so it sees what was assigned after it was made.",
  link: "https://developer.mozilla.org/en-US/docs/Web/JavaScript/Guide/Closures",
  terms: ["closure", "closes over"],
  everyday: true,
  edits: [
    oneWay("assignment_expression", "other-output", change, [
      "let rate = 1;\nconst read = () => rate;\nrate = 2;\nconsole.log(read());",
      "rate;\nconsole",
    ]),
  ],
};
