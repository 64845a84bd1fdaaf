import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { textOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`strip` takes a set of characters",
  text: "The argument of `strip`, `lstrip` and `rstrip` is a set of characters, and all of them are taken off, in any order. `removeprefix` and `removesuffix` take off one exact piece.",
  link: "https://docs.python.org/3/library/stdtypes.html#str.rstrip",
  terms: ["strip", "prefix", "suffix"],
  edits: [
    edit(
      "other-output",
      "(call function: (attribute object: (_) @text attribute: (_) @method) arguments: (_ . (string) @cut .)) @it",
      ['print("text.txt".rstrip(".txt"))', "removesuffix"],
      ({ it, text, method, cut }) => {
        const [exact, end] = method.text === "lstrip" ? ["removeprefix", "start"] : ["removesuffix", "end"];
        const [whole = "", piece = ""] = [textOf(text), textOf(cut)];
        const isThere =
          method.text === "lstrip" ? whole.startsWith(piece) : method.text === "rstrip" && whole.endsWith(piece);
        if (!piece || !isThere || !isShown(it)) return undefined;
        return avoiding([replace(method, exact)], {
          trapped: `${q(method)} goes on taking characters off the ${end} for as long as each is one of those in ${q(cut)}.`,
          safe: `${q(exact)} takes exactly ${q(cut)} off the ${end}, once.`,
        });
      },
    ),
  ],
};
