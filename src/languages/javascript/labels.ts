import { hasWords } from "../labels.ts";
import { type Replacement, replace } from "../rules/replacements.ts";
import { field, type SyntaxNode } from "../syntax.ts";
import { nodesOf } from "./names.ts";

/** A label ends in a colon or the like. Any other string may be what is being printed. */
function isLabel({ type, text }: SyntaxNode): boolean {
  return type === "string" && hasWords(text) && /([:=>] ?|\bis ?).$/.test(text) && !text.includes("%");
}

/** Takes out the words that are printed before values. */
export function labelsIn(root: SyntaxNode): Replacement[] {
  return nodesOf(root, "call_expression").flatMap((call) => {
    const list = field(call, "function")?.text === "console.log" ? field(call, "arguments") : undefined;
    const values = list?.namedChildren.filter((each) => !isLabel(each)) ?? [];
    const isLabelled = list && values.length < list.namedChildCount && values.some(({ type }) => type !== "string");
    return isLabelled ? replace(list, `(${values.map(({ text }) => text).join(", ")})`) : [];
  });
}
