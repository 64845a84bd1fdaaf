import type { Fault } from "../../../language.ts";
import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { blamedBinding } from "../../lookups/blame.ts";
import { callsOf, changedCapturesOf } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut, MUT_VARIABLE, NOT_MUT } from "../../lookups/mutability.ts";
import { listed, reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function sentences(name: SyntaxNode): Sentences {
  const value = bindingOf(name)?.value;
  const changed = changedCapturesOf(value?.type === "block" ? (value.lastNamedChild ?? undefined) : value);
  const kind = `${quoted(name)} ${changed.length > 0 ? `changes the captured ${listed(changed)}, so it ` : ""}is an \`FnMut\``;
  return {
    before: `${kind}. Calling it borrows it mutably, which its \`mut\` allows.`,
    after: `${kind}. Calling it borrows it mutably, but it is not declared \`mut\`.`,
  };
}

function calledAt(root: SyntaxNode, fault: Fault | undefined): SyntaxNode | undefined {
  const name = blamedBinding(root, fault)?.name;
  return fault && callsOf(name).some((call) => isOnLine(call, fault.line)) ? name : undefined;
}

export const rule: Rule = {
  title: "Calling an FnMut needs mut",
  text: "A call takes an `FnMut` by `&mut self`, so the variable that holds one must be `mut`. That covers a closure that changes what it captures, and any whose declared type promises only `FnMut`.",
  link: "https://doc.rust-lang.org/std/ops/trait.FnMut.html",
  terms: ["FnMut", "captur", "mutable closure"],
  error: { codes: ["E0596"], message: NOT_MUT, where: (root, fault) => calledAt(root, fault) !== undefined },
  edits: [
    {
      query: MUT_VARIABLE,
      expects: "fails",
      change: ({ keyword, name }) =>
        keyword && name && callsOf(name).length > 0
          ? { replacements: [remove(keyword)], ...sentences(name) }
          : undefined,
      example: { code: "let mut hits = 0;\nlet mut visit = || hits += 1;\nvisit();", becomes: "let visit" },
    },
    {
      query: "(source_file) @file",
      expects: "compiles",
      change(_, { root, faults }): Change | undefined {
        const name = calledAt(root, faults[0]);
        return name && { replacements: declaringMut(name), ...reversed(sentences(name)) };
      },
      example: { code: "let mut hits = 0;\nlet visit = || hits += 1;\nvisit();", becomes: "let mut visit" },
    },
  ],
};
