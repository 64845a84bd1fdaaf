import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { atMethod, replaceMethod } from "../../lookups/method-calls.ts";

const UNCOPIED =
  "The iterator's items are references, and `collect` does not turn them into the owned values that the collection holds.";

function copies(method: string): string {
  return `\`${method}\` turns each reference into an owned value, which is what the collection holds.`;
}

export const rule: Rule = {
  title: "`collect` does not copy what references point to",
  text: "An iterator over `&T` collects into a `Vec<&T>`, not a `Vec<T>`. To get owned values, add `copied` or `cloned`, or consume the source with `into_iter`.",
  link: "https://doc.rust-lang.org/std/iter/trait.Iterator.html#method.cloned",
  terms: ["cloned", "copied", "FromIterator"],
  error: {
    codes: ["E0277"],
    message:
      /a value of type `Vec<(?:([^&`]+)>` cannot be built from an iterator over elements of type `&\1`|[iu](\d+|size)>` cannot be built from an iterator over elements of type `&\{integer\}`)/,
  },
  edits: [
    atMethod(["cloned", "copied"], {
      expects: "fails",
      change: (call) => ({
        replacements: [replaceMethod(call, "")],
        before: copies(call.method.text),
        after: UNCOPIED,
      }),
      example: { code: "let sizes: Vec<u8> = [1, 2].iter().copied().collect();", becomes: "iter().collect()" },
    }),
    atMethod(["collect"], {
      expects: "compiles",
      change: ({ receiver }) => ({
        replacements: [insertAfter(receiver, ".cloned()")],
        before: UNCOPIED,
        after: copies("cloned"),
      }),
      example: { code: "let sizes: Vec<u8> = [1, 2].iter().collect();", becomes: ".cloned()" },
    }),
  ],
};
