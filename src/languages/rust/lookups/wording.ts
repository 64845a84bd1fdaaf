/** The pieces of the sentences that a change carries. */

import type { Change } from "../../rules/rule.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { quoted } from "./expression-text.ts";

/** Whether a sentence can quote all of a node and still be read at a glance. */
export function isQuotable({ text }: SyntaxNode): boolean {
  return text.length <= 48 && !text.includes("\n");
}

export type Sentences = Pick<Change, "before" | "after">;

/** The same two sentences, for the edit that goes the other way. */
export function reversed({ before, after }: Sentences): Sentences {
  return { before: after, after: before };
}

export function listed(names: (SyntaxNode | string | undefined)[]): string {
  return new Intl.ListFormat("en-GB").format(names.map((name) => quoted(name)));
}
