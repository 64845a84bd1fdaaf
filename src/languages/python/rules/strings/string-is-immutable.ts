import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "A string can't be changed",
  text: "A string's characters can't be assigned, which raises `TypeError`. A changed string has to be built as a new one.",
  link: "https://docs.python.org/3/tutorial/introduction.html#text",
  terms: ["immutable"],
  panic: /^TypeError: 'str' object does not support item assignment/,
  edits: [
    edit(
      "runs",
      "(assignment left: (subscript value: (identifier) @name subscript: (integer) @index) right: (_) @value) @it",
      ['word = "cat"\nword[0] = "b"\nprint(word)', 'word = "b" + word[1:]'],
      ({ it, name, index, value }) => {
        const at = Number(index.text);
        const pieces = [...(at > 0 ? [`${name.text}[:${at}]`] : []), value.text, `${name.text}[${at + 1}:]`];
        return avoiding([replace(it, `${name.text} = ${pieces.join(" + ")}`)], {
          trapped: `${q(name)} is a string, which can't be changed, so it refuses ${q(it)}.`,
          safe: `The old string is left alone. A new one is built, with ${q(value)} at index ${at}, and ${q(name)} is bound to that.`,
        });
      },
    ),
  ],
};
