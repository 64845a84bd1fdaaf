import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A list that is split over lines needs its last comma",
  text: "A semicolon is put in at the end of any line that ends in a name, a literal or a closing bracket. So where a list's closing bracket is on the next line, the last item needs a comma too.",
  link: "https://go.dev/ref/spec#Semicolons",
  terms: ["trailing comma", "missing comma", "semicolon"],
  error: { codes: [""], message: /^syntax error: unexpected newline in .*possibly missing comma/ },
  example: "sizes := []int{\n1,\n2\n}\nfmt.Println(sizes)",
};
