import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isDowngraded, isHeldByClosure, isResizing, reorderings } from "../../lookups/loans.ts";
import { declaringMut, isMutable } from "../../lookups/mutability.ts";
import { isUsedAgain, mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

const BORROW =
  "(let_declaration pattern: (identifier) @holder !type value: (reference_expression value: (identifier) @owner) @borrow)";

/** Another variable's shared borrow of the same owner, which is used after this one is taken. */
function readerBeside(holder: SyntaxNode, owner: SyntaxNode): SyntaxNode | undefined {
  return mentionsOf(owner)
    .filter((use) => use.startIndex < holder.startIndex && use.parent?.type === "reference_expression")
    .flatMap(({ parent }) => (parent && !isMutable(parent) ? (field(parent.parent, "pattern") ?? []) : []))
    .find((reader) => reader.type === "identifier" && isUsedAgain(reader, owner));
}

function sentences(reader: SyntaxNode, holder: SyntaxNode, owner: SyntaxNode): Sentences {
  return {
    before: `${quoted(reader)} and ${quoted(holder)} are both shared borrows of ${quoted(owner)}, and those may overlap.`,
    after: `${quoted(holder)} borrows ${quoted(owner)} mutably while ${quoted(reader)}, a shared borrow of it, is still to be used.`,
  };
}

function borrowing(second: string): string {
  return `let mut total = 1;\nlet one = &total;\nlet other = ${second};\nprintln!("{one} {other}");`;
}

export const rule: Rule = {
  title: "A mutable borrow excludes shared ones",
  text: "Any number of shared borrows may overlap, but none may overlap a mutable borrow of the same value. A borrow lasts until its last use, not to the end of its block.",
  link: "https://doc.rust-lang.org/error_codes/E0502.html",
  terms: ["borrow", "mutable reference", "alias", "NLL", "E0502"],
  error: { codes: ["E0502"] },
  edits: [
    ...reorderings({
      suits: (clash) => !isHeldByClosure(clash) && !isDowngraded(clash) && !isResizing(clash),
      harm: (owner) => `which borrows ${owner} too, and one of the two borrows is mutable`,
      example: {
        setup: "let mut ids = vec![2, 1];\nlet view = &ids;",
        touch: "ids.sort();",
        use: 'println!("{view:?}");',
      },
    }),
    {
      query: BORROW,
      expects: "fails",
      change({ holder, owner, borrow }): Change | undefined {
        const reader = holder && owner && readerBeside(holder, owner);
        if (!holder || !owner || !reader || isMutable(borrow)) return undefined;
        return {
          replacements: [insertBefore(owner, "mut "), ...declaringMut(owner)],
          ...sentences(reader, holder, owner),
        };
      },
      example: { code: borrowing("&total"), becomes: "&mut total" },
    },
    {
      query: BORROW,
      expects: "compiles",
      change({ holder, owner, borrow }): Change | undefined {
        const reader = holder && owner && readerBeside(holder, owner);
        if (!holder || !owner || !reader || !borrow || !isMutable(borrow)) return undefined;
        return { replacements: [replace(borrow, `&${owner.text}`)], ...reversed(sentences(reader, holder, owner)) };
      },
      example: { code: borrowing("&mut total"), becomes: "other = &total" },
    },
  ],
};
