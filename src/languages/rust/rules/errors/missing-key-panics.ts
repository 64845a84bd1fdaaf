import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Indexing a map panics on a missing key",
  text: "`map[&key]` panics if the key is absent: it neither inserts it nor gives a default. `get` returns an `Option` instead.",
  link: "https://doc.rust-lang.org/std/collections/struct.HashMap.html",
  terms: ["HashMap", "BTreeMap"],
  panic: /^(no entry found for key|key not found)/,
  example: 'let ages = HashMap::from([("a", 1)]);\nprintln!("{}", ages["b"]);',
};
