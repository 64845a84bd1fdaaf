import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy, takingOf } from "../../lookups/movers.ts";
import { isHandedOver, isUsedAgain, mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

/** A value that owns memory, and the `Copy` value that would do in its place. */
interface Pair {
  owner: string;
  kind: string;
  copy: string;
  reason: string;
}

function pairFor(literal: SyntaxNode | null | undefined): Pair | undefined {
  const copy = literal?.text ?? "";
  if (literal?.type === "string_literal")
    return { owner: `String::from(${copy})`, kind: "String", copy, reason: "a `&str`" };
  const isList = literal?.type === "array_expression" || (literal?.type === "token_tree" && copy.startsWith("["));
  return isList ? { owner: `vec!${copy}`, kind: "Vec", copy, reason: "an array of `Copy` elements" } : undefined;
}

function pairOwning(value: SyntaxNode | undefined): Pair | undefined {
  if (field(value, "macro")?.text === "vec") return pairFor(value?.lastChild);
  const callee = field(value, "function");
  const isMethod = ["to_string", "to_owned"].includes(field(callee, "field")?.text ?? "");
  const text = callee?.text === "String::from" ? field(value, "arguments")?.firstNamedChild : undefined;
  const literal = isMethod ? field(callee, "value") : text;
  return literal?.type === "string_literal" ? pairFor(literal) : undefined;
}

function isGivenAway(use: SyntaxNode): boolean {
  return (isHandedOver(use) || use.parent?.type === "for_expression") && isUsedAgain(use);
}

function sentences(name: SyntaxNode, { kind, reason }: Pair): Sentences {
  const use = mentionsOf(name).find(isGivenAway);
  const taking = use ? takingOf(use) : "handing it over";
  return {
    before: `${quoted(name)} is ${reason}, and thus \`Copy\`, so ${taking} copies it and leaves it usable.`,
    after: `${quoted(name)} is a ${quoted(kind)}, which is not \`Copy\`, so ${taking} moves it, and it is used after that.`,
  };
}

const LET = "(let_declaration pattern: (identifier) @name !type value: (_) @value)";

export const rule: Rule = {
  title: "The type decides between a copy and a move",
  text: "Numbers, shared references and arrays of them are `Copy`, so handing one over leaves the original usable. A `String` or a `Vec` owns memory, so it is moved instead.",
  link: "https://doc.rust-lang.org/reference/expressions.html#moved-and-copied-types",
  terms: ["Copy", "copied", "move", "ownership"],
  error: {
    ...movedBy((use) => isGivenAway(use) && pairOwning(bindingOf(use)?.value) !== undefined),
    // Without a message, the rules for a particular kind of move are preferred.
    message: undefined,
  },
  edits: [
    {
      query: LET,
      expects: "fails",
      change({ name, value }): Change | undefined {
        const pair = pairFor(value);
        if (!name || !value || !pair || !mentionsOf(name).some(isGivenAway)) return undefined;
        return { replacements: [replace(value, pair.owner)], ...sentences(name, pair) };
      },
      example: { code: 'let ids = [1, 2];\nlet kept = ids;\nprintln!("{ids:?} {kept:?}");', becomes: "vec![1, 2]" },
    },
    {
      query: LET,
      expects: "compiles",
      change({ name, value }, { faults }): Change | undefined {
        const pair = pairOwning(value);
        if (!name || !value || !pair || !isBlamed(name, faults)) return undefined;
        return { replacements: [replace(value, pair.copy)], ...reversed(sentences(name, pair)) };
      },
      example: {
        code: 'let city = "Oslo".to_string();\nlet kept = city;\nprintln!("{city} {kept}");',
        becomes: '"Oslo";',
      },
    },
  ],
};
