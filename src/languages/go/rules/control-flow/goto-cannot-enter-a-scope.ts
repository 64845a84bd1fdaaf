import type { Fault } from "../../../language.ts";
import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isOnLine } from "../../../syntax.ts";
import type { Mend } from "../../lookups/two-sides.ts";
import { mendingEdit, quoted } from "../../lookups/two-sides.ts";

function declareFirst({ message, line }: Fault, root: SyntaxNode): Mend | undefined {
  const [, label, name, at] = /^goto (\S+) jumps over declaration of (\w+) at .*?:(\d+)/.exec(message) ?? [];
  const declaration = root
    .descendantsOfType(["short_var_declaration", "var_declaration"])
    .find((each) => isOnLine(each, Number(at)));
  const jump = declaration?.parent?.namedChildren.find((each) => isOnLine(each, line));
  if (!declaration || !jump) return undefined;
  return {
    replacements: [remove(declaration), insertBefore(jump, `${declaration.text}\n`)],
    sound: `${quoted(name)} is declared before ${quoted(`goto ${label}`)}, so the jump skips no declaration. Other statements may be skipped.`,
    broken: `${quoted(`goto ${label}`)} would skip the declaration of ${quoted(name)}, which is still in scope at the label, whether or not it is used there.`,
  };
}

export const rule: Rule = {
  title: "goto can't jump into a scope",
  text: "`goto` may not jump into a block, or forward over a variable's declaration to a label where that variable is in scope.",
  link: "https://go.dev/ref/spec#Goto_statements",
  terms: ["goto"],
  error: { codes: ["", "JumpOverDecl", "JumpIntoBlock"], message: /^goto \S+ jumps (over|into)/ },
  example: "func skip() {\ngoto end\nn := 1\nend:\nfmt.Println(n)\n}\nskip()",
  edits: [
    mendingEdit(
      { code: "func skip() {\ngoto end\nn := 1\nend:\nfmt.Println(n)\n}\nskip()", becomes: "n := 1\n\tgoto" },
      declareFirst,
    ),
  ],
};
