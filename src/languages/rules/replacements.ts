/** The pieces that an edit is made of. The result is formatted afterwards, so indentation does not matter. */
import type { SyntaxNode } from "../syntax.ts";

export interface Replacement {
  from: number;
  to: number;
  text: string;
}

export function replace(node: SyntaxNode, text: string): Replacement {
  return { from: node.startIndex, to: node.endIndex, text };
}

/** A line that holds nothing else goes too. */
export function remove(node: SyntaxNode): Replacement {
  return replace(node, "");
}

export function insertBefore(node: SyntaxNode, text: string): Replacement {
  return { from: node.startIndex, to: node.startIndex, text };
}

export function insertAfter(node: SyntaxNode, text: string): Replacement {
  return { from: node.endIndex, to: node.endIndex, text };
}

export function swap(one: SyntaxNode, other: SyntaxNode): Replacement[] {
  return [replace(one, other.text), replace(other, one.text)];
}

/** The code after the replacements. Undefined if two of them overlap. */
export function withReplacements(code: string, replacements: Replacement[]): string | undefined {
  let result = "";
  let done = 0;
  for (const { from, to, text } of replacements.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    if (from < done) return undefined;
    result += code.slice(done, from) + text;
    done = to;
    if (text === "" && code[to] === "\n" && /(^|\n)[ \t]*$/.test(result)) {
      result = result.replace(/[ \t]*$/, "");
      done++;
    }
  }
  return result + code.slice(done);
}
