import type { SyntaxNode } from "./syntax.ts";

export interface Comment {
  /** Without its markers. */
  text: string;
  /** Counted from 0. */
  row: number;
  /** No code shares its line. */
  alone: boolean;
}

/** Code with its comments and literals told apart from the rest. Every row stays where it was. */
export interface Scan {
  comments: Comment[];
  /** The code with spaces for its comments. */
  bare: string;
  /** The bare code with the insides of its literals blotted out too, so that its brackets can be counted. */
  masked: string;
}

export interface Lexicon {
  comments: string[];
  literals: string[];
  /** Comments that the compiler reads, which stay. */
  directive?: RegExp;
}

export function scanTree(root: SyntaxNode, code: string, { comments: types, literals, directive }: Lexicon): Scan {
  const scan: Scan = { comments: [], bare: "", masked: "" };
  for (const node of root.descendantsOfType([...types, ...literals])) {
    const { startIndex, endIndex } = node;
    const text = code.slice(startIndex, endIndex);
    if (startIndex < scan.bare.length || directive?.test(text)) continue;
    const before = code.slice(scan.bare.length, startIndex);
    if (literals.includes(node.type)) {
      scan.bare += before + text;
      scan.masked += `${before}"${"_".repeat(Math.max(0, text.length - 2))}"`.slice(0, before.length + text.length);
      continue;
    }
    const alone = !code.slice(code.lastIndexOf("\n", startIndex) + 1, startIndex).trim();
    const words = text.startsWith("/*")
      ? text.slice(2, -2).replace(/^[ \t]*\*+/gm, "")
      : text.replace(/^(\/+!?|#+)/, "");
    scan.comments.push({ text: words.trim(), row: node.startPosition.row, alone });
    const blank = before + text.replace(/[^\n]/g, " ");
    scan.bare += blank;
    scan.masked += blank;
  }
  const rest = code.slice(scan.bare.length);
  return { comments: scan.comments, bare: scan.bare + rest, masked: scan.masked + rest };
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

export function isBalanced(masked: string): boolean {
  const expected: string[] = [];
  for (const [bracket] of masked.matchAll(/[()[\]{}]/g)) {
    const closer = CLOSERS[bracket];
    if (closer) expected.push(closer);
    else if (expected.pop() !== bracket) return false;
  }
  return expected.length === 0;
}

/** How many more brackets masked code opens than it closes. */
export function depthChange(masked: string): number {
  return (masked.match(/[([{]/g)?.length ?? 0) - (masked.match(/[)\]}]/g)?.length ?? 0);
}

/** The lines of the bare code, each with its mask. A literal of several lines counts as one. */
export function maskedLines({ bare, masked }: Scan): { text: string; mask: string }[] {
  let start = 0;
  return masked.split("\n").map((mask) => {
    const text = bare.slice(start, start + mask.length);
    start += mask.length + 1;
    return { text, mask };
  });
}

/** Indents by brackets, for code that the formatter will refuse because it does not parse. */
export function indented(scan: Scan, unit: string): string {
  let depth = 0;
  const lines = maskedLines(scan).map(({ text, mask }) => {
    const level = depth - (/^\s*([)\]}]|case\b|default:)/.test(mask) ? 1 : 0);
    depth += Math.sign(depthChange(mask));
    return text.trim() && unit.repeat(Math.max(0, level)) + text.trim();
  });
  return lines.join("\n");
}
