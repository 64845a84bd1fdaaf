import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, type SyntaxNode } from "../../../syntax.ts";
import { CLOSURE, callsOf, capturesOf, holderOf, moveKeywordOf, togglingMove } from "../../lookups/closure-captures.ts";
import { hasDestructor } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isAssigned, isUsedAgain, mentionsOf, placeFrom } from "../../lookups/variable-flow.ts";
import { reversed } from "../../lookups/wording.ts";

function changeOf(closure: SyntaxNode | undefined, hasMove: boolean): Change | undefined {
  // A destructor would show a move as well as a copy.
  if (!closure || Boolean(moveKeywordOf(closure)) !== hasMove || hasDestructor(closure.tree.rootNode)) return undefined;
  const name = capturesOf(closure).find(
    (each) =>
      isUsedAgain(each, closure) &&
      mentionsOf(each).some((use) => contains(closure, use) && isAssigned(placeFrom(use))),
  );
  if (!name) return undefined;
  const sentences = {
    before: `The closure has no \`move\`, so it borrows ${quoted(name)} and changes the original.`,
    after: `${quoted(name)} is \`Copy\`, so \`move\` gives the closure a copy of its own. Changes to that ${callsOf(holderOf(closure)).length > 1 ? "last from one call to the next, but " : ""}never reach the original.`,
  };
  return { replacements: [togglingMove(closure)], ...(hasMove ? reversed(sentences) : sentences) };
}

function counting(keyword: string): string {
  return `let mut hits = 0;\nlet mut visit = ${keyword}|| hits += 1;\nvisit();\nprintln!("{hits}");`;
}

export const rule: Rule = {
  title: "A move closure copies a Copy value",
  text: "`move` captures by value when the closure is made. For a `Copy` type that is a private copy: the original stays usable, and never sees what the closure does.",
  link: "https://doc.rust-lang.org/reference/types/closure.html#capture-modes",
  terms: ["closure", "captur", "FnMut"],
  edits: [
    {
      query: CLOSURE,
      expects: "other-output",
      change: ({ closure }) => changeOf(closure, false),
      example: { code: counting(""), becomes: "move ||" },
    },
    {
      query: CLOSURE,
      expects: "other-output",
      change: ({ closure }) => changeOf(closure, true),
      example: { code: counting("move "), becomes: "= ||" },
    },
  ],
};
