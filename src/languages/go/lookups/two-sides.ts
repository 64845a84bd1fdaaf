/** Makes a change out of its two sentences, so that a rule words them once for both directions. */

import type { Fault } from "../../language.ts";
import { abridged } from "../../rules/abridged.ts";
import type { Replacement } from "../../rules/replacements.ts";
import type { Change, Edit, Subject } from "../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../syntax.ts";

export interface Sides {
  /** Why the program that keeps the rule compiles or runs. */
  sound: string;
  /** Why the one that breaks it does not. */
  broken: string;
}

export interface Mend extends Sides {
  replacements: Replacement[];
}

export function breaking(replacements: Replacement[], { sound, broken }: Sides): Change {
  return { replacements, before: sound, after: broken };
}

export function mending(replacements: Replacement[], { sound, broken }: Sides): Change {
  return { replacements, before: broken, after: sound };
}

/** An edit that mends every fault at once, since a twin with any left would not compile. It is worded by the first. */
export function mendingEdit(
  example: Edit["example"],
  mend: (fault: Fault, root: SyntaxNode) => Mend | undefined,
): Edit {
  function change(_: Captures, { root, faults }: Subject): Change | undefined {
    const mends = faults.flatMap((fault) => mend(fault, root) ?? []);
    if (!mends[0] || mends.length < faults.length) return undefined;
    const distinct = new Map(
      mends.flatMap(({ replacements }) => replacements).map((each) => [JSON.stringify(each), each]),
    );
    return mending([...distinct.values()], mends[0]);
  }
  return { query: "(source_file) @program", expects: "compiles", change, example };
}

/** Code in backticks, with a body cut out if it is too long for a sentence. */
export function quoted(code: SyntaxNode | string | undefined): string {
  const text = (typeof code === "string" ? code : code?.text) ?? "";
  const short = abridged(text, text.includes("\n") ? 0 : 40, "{");
  return `\`${short.replace(/\s+/g, " ").replaceAll("`", '"')}\``;
}

/** An expression as the operand of a selector, an assertion or another operator. */
export function asOperand(node: SyntaxNode): string {
  return node.type === "unary_expression" || node.type === "binary_expression" ? `(${node.text})` : node.text;
}
