import { hasWords, placeholdersOnly } from "../labels.ts";
import { type Replacement, replace } from "../rules/replacements.ts";
import { matchesOf, type SyntaxNode } from "../syntax.ts";

const PRINTS = `((call_expression function: (_) @name arguments: (argument_list) @list)
  (#any-of? @name "fmt.Println" "fmt.Printf" "println"))`;
const VERB = /%[-+# 0-9.*[\]]*[a-zA-Z]/g;

function isString({ type }: SyntaxNode): boolean {
  return type === "interpreted_string_literal";
}

/** Takes out the words that are printed beside values. */
export function labelsIn(root: SyntaxNode): Replacement[] {
  return matchesOf(root, PRINTS).flatMap(({ name, list }) => {
    const [first, ...rest] = list?.namedChildren ?? [];
    if (!list || !first || rest.length === 0) return [];
    if (name?.text === "fmt.Printf") {
      const format = isString(first) && placeholdersOnly(first.text.slice(1, -1).replaceAll("%%", ""), VERB);
      return format ? replace(first, `"${format}"`) : [];
    }
    const values = [first, ...rest].filter((each) => !isString(each) || !hasWords(each.text));
    const isLabelled = values.length <= rest.length && !values.every(isString);
    return isLabelled ? replace(list, `(${values.map(({ text }) => text).join(", ")})`) : [];
  });
}
