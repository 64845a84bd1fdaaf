import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";

export const rule: Rule = {
  title: "`find` gives -1, and `index` raises",
  text: "When the text is not there, a string's `find` returns -1 and its `index` raises `ValueError`.",
  link: "https://docs.python.org/3/library/stdtypes.html#str.find",
  terms: ["find(", "index("],
  panic: /^ValueError: substring not found/,
  edits: (["runs", "panics"] as const).map((expects) => {
    const [from, to] = expects === "runs" ? ["index", "find"] : ["find", "index"];
    return edit(
      expects,
      "(call function: (attribute object: (_) @text attribute: (_) @method) arguments: (_ . (_) @piece .)) @it",
      [`print("ab".${from}("c"))`, `.${to}(`],
      ({ it, text, method, piece }) => {
        const start = `${q(piece)} is not in ${q(text)}`;
        const both = { trapped: `${start}, so \`index\` raises.`, safe: `${start}, so \`find\` gives -1.` };
        return method.text === from && isShown(it)
          ? (expects === "runs" ? avoiding : springing)([replace(method, to)], both)
          : undefined;
      },
    );
  }),
};
