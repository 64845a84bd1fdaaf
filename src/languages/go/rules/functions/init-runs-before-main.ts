import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { field } from "../../../syntax.ts";

const ORDER =
  "A package may have several `init` functions. They run in the order in which they are written, after its variables are set and before `main`.";

function swapInits(_: Captures, { root }: Subject): Change | undefined {
  const [first, second] = root
    .descendantsOfType("function_declaration")
    .filter((each) => field(each, "name")?.text === "init");
  return first && second && { replacements: swap(first, second), before: ORDER, after: ORDER };
}

export const rule: Rule = {
  title: "init functions run in order, before main",
  text: "`init` is the one function name that a package may declare more than once. The program can't call it: each runs once, when the package is initialised.",
  link: "https://go.dev/ref/spec#Package_initialization",
  terms: ["init()", "`init`", "init function"],
  edits: [
    {
      query: "(source_file) @program",
      expects: "other-output",
      change: swapInits,
      example: {
        code: "func init() { fmt.Println(1) }\nfunc init() { fmt.Println(2) }\nfunc main() {}",
        becomes: "(2) }\n\nfunc init",
      },
    },
  ],
};
