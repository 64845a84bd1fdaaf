import type { Rule } from "../../../rules/rule.ts";
import { contains } from "../../../syntax.ts";
import { avoiding, edit, q, statementOf } from "../../lookups/edits.ts";
import { asList, passAt, passesOver } from "../../lookups/iterators.ts";
import { changesTo, isAfter } from "../../lookups/values.ts";
import { ownBindings, readsIn, scopeOf } from "../../names.ts";

export const rule: Rule = {
  title: "A generator expression runs when it is read",
  text: "A generator expression evaluates only its first `for`'s iterable at once. All else waits until items are asked for, and sees the variables and objects as they are then.",
  link: "https://docs.python.org/3/reference/expressions.html#generator-expressions",
  terms: ["lazy", "lazily", "generator", "evaluat"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (generator_expression (for_in_clause right: (_) @source)) @it)",
      ["k = 1\ng = (n * k for n in [1, 2])\nk = 10\nprint(list(g))", "g = [n * k"],
      ({ it, name, source, root }) => {
        const [pass, second] = passesOver(name);
        const late = readsIn(it)
          .filter((use) => !contains(source, use))
          .flatMap(({ text }) => ownBindings(scopeOf(it), text));
        const changes = [...late, ...changesTo(root, ...readsIn(it).map(({ text }) => text))];
        const change = changes.find((each) => pass && isAfter(each, it) && isAfter(pass, each));
        if (!change || second) return undefined;
        const fixed =
          change.text === source.text
            ? ` But it took the object that it loops over at once, so that is still the old ${q(source)}.`
            : "";
        return avoiding([asList(it)], {
          trapped: `${q(name)} works out no item until ${passAt(pass)} asks, so it sees what ${q(statementOf(change))} did in between.${fixed}`,
          safe: `The list comprehension works out all of ${q(name)} at once, so ${q(statementOf(change))} comes too late to matter.`,
        });
      },
    ),
  ],
};
