import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/two-sides.ts";

function nameOf(spec: SyntaxNode | null | undefined): string {
  return field(spec, "name")?.text ?? "";
}

function usesIota(spec: SyntaxNode): boolean {
  return spec.descendantsOfType("iota").length > 0;
}

function position(spec: SyntaxNode, index: number, reason: string): string {
  return `\`iota\` is ${index} for ${quoted(nameOf(spec))}, because ${reason}.`;
}

function dropBlank({ block }: Captures): Change | undefined {
  const specs = block?.namedChildren ?? [];
  const index = specs.findIndex((spec) => nameOf(spec) === "_");
  const [blank, next] = [specs[index], specs[index + 1]];
  if (!blank || !next || nameOf(next) === "_" || field(next, "value")) return undefined;
  if (
    !specs
      .slice(0, index + 1)
      .findLast((spec) => field(spec, "value"))
      ?.descendantsOfType("iota")[0]
  )
    return undefined;
  return {
    replacements: [{ from: blank.startIndex, to: next.endIndex, text: next.text + blank.text.slice(1) }],
    before: position(next, index + 1, "the blank entry above it takes up a position too"),
    after: position(
      next,
      index,
      index === 0 ? "it is the first entry of its block" : "that is its position in the block, counting from 0",
    ),
  };
}

function splitBlock({ block }: Captures): Change | undefined {
  const specs = block?.namedChildren ?? [];
  const index = specs.findIndex(usesIota);
  const first = specs[index];
  if (!first || index === 0) return undefined;
  return {
    replacements: [insertBefore(first, ")\n\nconst (\n")],
    before: position(first, index, "it counts every entry from the top of the block, not from its first use"),
    after: position(first, 0, "it starts again in each `const` block"),
  };
}

function joinBlocks({ block, next }: Captures): Change | undefined {
  const [last, first] = [block?.lastNamedChild, next?.firstNamedChild];
  if (!block || !last || !first || !usesIota(first) || [block, next].some((each) => each?.lastChild?.type !== ")"))
    return undefined;
  return {
    replacements: [{ from: last.endIndex, to: first.startIndex, text: "\n" }],
    before: position(first, 0, "it starts again in each `const` block"),
    after: position(
      first,
      block.namedChildCount,
      "it counts every entry from the top of the block, and writing it again does not restart it",
    ),
  };
}

const query = "(const_declaration) @block";

export const rule: Rule = {
  title: "iota is the position in its block",
  text: "`iota` is the index of the current entry in a `const` block, from 0. It advances with every entry, whether or not that uses it, and starts again with each `const` keyword.",
  link: "https://go.dev/ref/spec#Iota",
  terms: ["iota"],
  edits: [
    {
      query,
      expects: "other-output",
      change: dropBlank,
      example: { code: "const (\n_ = iota\nlow\n)\nfmt.Println(low)", becomes: "low = iota" },
    },
    {
      query,
      expects: "other-output",
      change: splitBlock,
      example: { code: 'const (\nunit = "m"\nlow = iota\n)\nfmt.Println(low)', becomes: "(\n\tlow = iota" },
    },
    {
      query: "((const_declaration) @block . (const_declaration) @next)",
      expects: "other-output",
      change: joinBlocks,
      example: { code: "const (\nlow = iota\n)\nconst (\ntop = iota\n)\nfmt.Println(top)", becomes: "iota\n\ttop" },
    },
  ],
};
