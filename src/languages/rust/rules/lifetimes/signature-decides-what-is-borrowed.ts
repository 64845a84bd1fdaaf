import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { blamedBinding, isBlamed } from "../../lookups/blame.ts";
import { PARAMETER, parameterTaking } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { lifetimeOf, marking, resultLifetimeOf } from "../../lookups/lifetime-marks.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { isQuotable, reversed, type Sentences } from "../../lookups/wording.ts";
import { statementOf } from "../../names.ts";

function isTied(type: SyntaxNode | undefined): boolean {
  const lifetime = resultLifetimeOf(enclosing(type, "function_item"));
  return lifetime !== undefined && lifetimeOf(type)?.text === lifetime;
}

/** Whether a parameter shares the result's lifetime with another one. */
function sharesTheResult(parameter: SyntaxNode | undefined): boolean {
  const tied = parameter?.parent?.namedChildren.filter((each) => isTied(field(each, "type"))) ?? [];
  return tied.length > 1 && isTied(field(parameter, "type"));
}

function sentences(callee: SyntaxNode, name: SyntaxNode): Sentences {
  return {
    before: `The result of ${quoted(callee)} does not share a lifetime with ${quoted(name)}, so that argument is borrowed only for the call.`,
    after: `The result of ${quoted(callee)} shares a lifetime with ${quoted(name)}, so that argument stays borrowed for as long as the result is used.`,
  };
}

function picking(lifetime: string): string {
  return `fn pick<'a>(one: &'a str, other: &${lifetime}str) -> &'a str { one }\nfn main() {\nlet spare = String::new();\nlet city = pick("Oslo", &spare);\ndrop(spare);\nprintln!("{city}");\n}`;
}

export const rule: Rule = {
  title: "The signature decides what a result borrows",
  text: "A call's result keeps borrowing every argument that shares its lifetime in the signature, whichever one the body returns. None of them may be dropped, moved or changed before the result's last use.",
  link: "https://doc.rust-lang.org/book/ch10-03-lifetime-syntax.html",
  terms: ["lifetime", "outliv", "live long enough"],
  error: {
    codes: ["E0597", "E0499", "E0502", "E0505", "E0506"],
    where(root, fault): boolean {
      const uses = mentionsOf(blamedBinding(root, fault)?.name).filter((use) => use.startPosition.row < fault.line);
      const isStored = (use: SyntaxNode): boolean =>
        enclosing(use, "let_declaration", "assignment_expression", "block")?.type !== "block";
      return uses.some((use) => isStored(use) && sharesTheResult(parameterTaking(use)));
    },
  },
  edits: [
    {
      query: PARAMETER,
      expects: "fails",
      change({ callee, name, type }): Change | undefined {
        const lifetime = resultLifetimeOf(callee?.parent ?? undefined);
        if (!callee || !name || !lifetime || type?.type !== "reference_type" || lifetimeOf(type)) return undefined;
        return { replacements: [marking(type, lifetime)], ...sentences(callee, name) };
      },
      example: { code: picking(""), becomes: "other: &'a str" },
    },
    {
      query: PARAMETER,
      expects: "compiles",
      change({ callee, name, type }): Change | undefined {
        const lifetime = lifetimeOf(type);
        if (!callee || !name || !lifetime || !isTied(type)) return undefined;
        return { replacements: [remove(lifetime)], ...reversed(sentences(callee, name)) };
      },
      example: { code: picking("'a "), becomes: "other: &str" },
    },
    {
      query:
        "(let_declaration pattern: (identifier) @holder value: (call_expression function: (identifier) @callee arguments: (arguments (reference_expression value: (identifier) @owner)))) @statement",
      expects: "compiles",
      change({ holder, callee, owner, statement }, { faults }): Change | undefined {
        if (!owner || !isBlamed(owner, faults) || !sharesTheResult(parameterTaking(owner))) return undefined;
        const access = statement?.parent?.namedChildren.find((each) => faultAt(each, faults));
        const last = statementOf(mentionsOf(holder).at(-1));
        if (
          !access ||
          !last ||
          !isQuotable(access) ||
          last.parent?.id !== access.parent?.id ||
          last.startIndex <= access.startIndex
        )
          return undefined;
        const tie = `By the signature of ${quoted(callee)}, ${quoted(holder)} keeps ${quoted(owner)} borrowed`;
        const deed = quoted(access.text.replace(/;$/, ""));
        return {
          replacements: [remove(access), insertAfter(last, `\n${access.text}`)],
          before: `${tie}, whichever argument is returned, and it is still used after ${deed}.`,
          after: `${tie}, but only until its last use, which comes before ${deed}.`,
        };
      },
      example: { code: picking("'a "), becomes: '{city}");\n    drop(spare);' },
    },
  ],
};
