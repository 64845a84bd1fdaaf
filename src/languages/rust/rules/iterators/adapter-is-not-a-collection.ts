import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An adapter gives an iterator, not a collection",
  text: "`map`, `filter`, `split` and the like return a lazy iterator with a type of its own. It becomes a `Vec` or a `String` only by `collect`.",
  link: "https://doc.rust-lang.org/std/iter/index.html#adapters",
  terms: ["collect", "adapter", "adaptor"],
  error: {
    codes: ["E0308"],
    message:
      /expected `(Vec<.*>|String)`, found `(Map|Filter|FilterMap|Rev|Take|Skip|Zip|Chain|Cloned|Copied|Chars|Split\w*)</,
  },
  example: "let sizes: Vec<u8> = (1..3).map(|n| n * 2);",
};
