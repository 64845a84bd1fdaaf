import type { Replacement } from "../../../rules/replacements.ts";
import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { moveKeywordOf } from "../../lookups/closure-captures.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { moveOf } from "../../lookups/movers.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { bareCallOn, isGivenToDrop, isHandedOver, isUsedAgain, mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function lending(name: SyntaxNode, holder: SyntaxNode): Sentences {
  const unused =
    mentionsOf(holder).length === 0 ? ` ${quoted(holder)} is never used, so its borrow is over at once.` : "";
  return {
    before: `${quoted(holder)} only borrows ${quoted(name)}, so ${quoted(name)} is not moved and can be used afterwards.${unused}`,
    after: `${quoted(name)} is moved into ${quoted(holder)}, as it is not \`Copy\`, and is used after that.`,
  };
}

function cloned(name: SyntaxNode): string {
  return `${quoted(`${name.text}.clone()`)} hands over a clone, so ${quoted(name)} is not moved and can be used afterwards.`;
}

const MOVED = 'let city = String::from("Oslo");\nlet kept = city;\nprintln!("{city} {kept}");';

/** Reads the old name in place of the new one, or else adds a statement that uses it. */
function lateUse(name: SyntaxNode, holder: SyntaxNode, statement: SyntaxNode): Replacement {
  const read = mentionsOf(holder).findLast((use) => use.parent?.type === "token_tree");
  if (read) return replace(read, name.text);
  const isText = typeOf(name) === "String";
  return insertAfter(statement, isText ? `\nprintln!("{}", ${name.text});` : `\nlet again = ${name.text};`);
}

function useAfterwards({ name, holder, statement }: Captures): Change | undefined {
  if (!name || !holder || !statement || name.text === holder.text || !bindingOf(name)) return undefined;
  if (mentionsOf(name).some(({ startIndex }) => startIndex >= statement.endIndex)) return undefined;
  // With namesakes, the sentence could be read of the wrong one.
  const declarations = statement.parent?.descendantsOfType("let_declaration") ?? [];
  if (declarations.filter((each) => field(each, "pattern")?.text === name.text).length > 1) return undefined;
  return {
    replacements: [lateUse(name, holder, statement)],
    before: `${quoted(name)} is not \`Copy\`, so it is moved into ${quoted(holder)}. That is allowed, since ${quoted(name)} is not used again.`,
    after: lending(name, holder).after,
  };
}

export const rule: Rule = {
  title: "A moved value can't be used",
  text: "A value that is not `Copy` is moved when it is assigned, passed or captured by value. The old name can't be used after that, until it is given a new value.",
  link: "https://doc.rust-lang.org/error_codes/E0382.html",
  terms: ["move", "moving", "ownership", "clone"],
  error: { codes: ["E0382"] },
  edits: [
    {
      query: "(identifier) @name",
      expects: "fails",
      change({ name }): Change | undefined {
        const call = name ? bareCallOn(name, "clone") : [];
        if (!name || call.length === 0 || !isUsedAgain(name)) return undefined;
        return {
          replacements: call.map(remove),
          before: cloned(name),
          after: `${moveOf(name, (name.parent?.type === "field_expression" && name.parent.parent) || name)}, as it is not \`Copy\`, and is used after that.`,
        };
      },
      example: { code: MOVED.replace("= city", "= city.clone()"), becomes: "let kept = city;" },
    },
    {
      query: "(identifier) @name",
      expects: "compiles",
      change({ name }, { faults }): Change | undefined {
        if (!name || !isBlamed(name, faults) || !isHandedOver(name) || !isUsedAgain(name)) return undefined;
        // Nobody clones a value in order to drop the clone.
        if (isGivenToDrop(name)) return undefined;
        const label = name.parent?.type === "shorthand_field_initializer" ? `${name.text}: ` : "";
        return {
          replacements: [replace(name, `${label}${name.text}.clone()`)],
          before: `${moveOf(name)}, as it is not \`Copy\`, and is used after that.`,
          after: cloned(name),
        };
      },
      example: { code: MOVED, becomes: "city.clone()" },
    },
    {
      query: `(let_declaration pattern: (identifier) @holder !type
        value: (reference_expression value: (identifier) @name) @borrow)`,
      expects: "fails",
      change: ({ holder, name, borrow }) =>
        holder && name && borrow && !isMutable(borrow) && isUsedAgain(name)
          ? { replacements: [replace(borrow, name.text)], ...lending(name, holder) }
          : undefined,
      example: { code: MOVED.replace("= city", "= &city"), becomes: "let kept = city;" },
    },
    {
      query: "(let_declaration pattern: (identifier) @holder !type value: (identifier) @name)",
      expects: "compiles",
      change: ({ holder, name }, { faults }) =>
        holder && name && isBlamed(name, faults) && isUsedAgain(name) && !mentionsOf(holder).some(isGivenToDrop)
          ? { replacements: [insertBefore(name, "&")], ...reversed(lending(name, holder)) }
          : undefined,
      example: { code: MOVED, becomes: "&city" },
    },
    {
      query: "(let_declaration pattern: (identifier) @holder !type value: (identifier) @name) @statement",
      expects: "fails",
      change: useAfterwards,
      example: { code: "struct Tag;\nlet tag = Tag;\nlet kept = tag;", becomes: "let again = tag;" },
    },
    {
      query:
        "(closure_expression body: [(identifier) @name (block (identifier) @name .) (block (expression_statement (identifier) @name))]) @closure",
      expects: "compiles",
      change({ closure, name }, { faults }): Change | undefined {
        if (!closure || !name || moveKeywordOf(closure) || !isBlamed(name, faults) || !isUsedAgain(name, closure))
          return undefined;
        return {
          replacements: [insertAfter(name, ".clone()")],
          before: `The closure's body takes ${quoted(name)} by value, so even without \`move\` it is moved in where the closure is written, and it is used after that.`,
          after: `The closure's body only clones ${quoted(name)}, so the closure borrows it, and it can be used afterwards.`,
        };
      },
      example: {
        code: 'let city = String::new();\nlet fetch = || city;\nprintln!("{city}");',
        becomes: "city.clone()",
      },
    },
  ],
};
