import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "goto can't jump into a scope",
  text: "`goto` may not jump into a block, or forward over a variable's declaration to a label where that variable is in scope.",
  link: "https://go.dev/ref/spec#Goto_statements",
  terms: ["goto"],
  error: { codes: ["", "JumpOverDecl", "JumpIntoBlock"], message: /^goto \S+ jumps (over|into)/ },
  example: "func skip() {\ngoto end\nn := 1\nend:\nfmt.Println(n)\n}\nskip()",
};
