import { hasWords, placeholdersOnly } from "../labels.ts";
import { type Replacement, replace } from "../rules/replacements.ts";
import { field, type SyntaxNode } from "../syntax.ts";
import { calleeOf } from "./results.ts";

const FIELD = /\{[^{}]*\}/g;
const CONVERSION = /%[-+# 0-9.]*[a-zA-Z]/g;

function isPlainString(node: SyntaxNode): boolean {
  return node.type === "string" && node.descendantsOfType("interpolation").length === 0;
}

/** The template of an f-string, of `"...".format()` or of `"..." % values`, and what its placeholders look like. */
function templateOf(node: SyntaxNode): [SyntaxNode | undefined, RegExp] {
  if (calleeOf(node) === "format") return [field(field(node, "function"), "object"), FIELD];
  if (field(node, "operator")?.text === "%") return [field(node, "left"), CONVERSION];
  return [isPlainString(node) ? undefined : node, FIELD];
}

function withoutWords(node: SyntaxNode): Replacement[] {
  const [template, placeholder] = templateOf(node);
  const [, prefix, text = ""] = (template?.type === "string" && /^(f?)"([^"]*)"$/.exec(template.text)) || [];
  const bare = /\{\{|%%|=\}/.test(text) ? undefined : placeholdersOnly(text, placeholder);
  if (!template || !bare) return [];
  const only = prefix === "f" ? /^\{([^{}:!]+)\}$/.exec(bare)?.[1] : undefined;
  return [replace(template, only ?? `${prefix}"${bare}"`)];
}

/** Takes out the words that are printed beside values. */
export function labelsIn(root: SyntaxNode): Replacement[] {
  return root.descendantsOfType("call").flatMap((call) => {
    const list = calleeOf(call) === "print" ? field(call, "arguments") : undefined;
    const all = list?.type === "argument_list" ? list.namedChildren : [];
    const values = all.filter((each) => !isPlainString(each) || !hasWords(each.text));
    const isLabelled =
      values.length < all.length && values.some((each) => !isPlainString(each) && each.type !== "keyword_argument");
    return list && isLabelled
      ? replace(list, `(${values.map(({ text }) => text).join(", ")})`)
      : all.flatMap(withoutWords);
  });
}
