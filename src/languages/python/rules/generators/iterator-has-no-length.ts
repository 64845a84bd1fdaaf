import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { asList, iteratorMadeBy } from "../../lookups/iterators.ts";
import { callAround, originOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "An iterator has no length and no indexes",
  text: "A generator, or what `map`, `filter` or `zip` returns, makes its items only when asked. It is no list, so `len` and indexing raise `TypeError`.",
  link: "https://docs.python.org/3/glossary.html#term-iterator",
  terms: ["iterator", "generator", "subscriptable"],
  panic: /^TypeError: .*'(generator|map|filter|zip|enumerate|\w+iterator)' (has no len|object is not subscriptable)/,
  edits: [
    edit(
      "runs",
      "[(subscript value: (_) @it) (argument_list . (_) @it .)]",
      ['g = map(int, "12")\nprint(len(g))', "list(map("],
      ({ it }) => {
        const origin = originOf(it);
        const what = iteratorMadeBy(origin);
        const need =
          it.parent?.type === "subscript" ? "can be indexed" : calleeOf(callAround(it)) === "len" && "has a length";
        if (!origin || !what || !need) return undefined;
        return avoiding([asList(origin)], {
          trapped: `${q(it)} is ${what}, which makes its items only when asked. It is not a list that ${need}.`,
          safe: `The items are first gathered into a list, which ${need}.`,
        });
      },
    ),
  ],
};
