import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.ts";
import { withReplacements } from "../../src/languages/rules/replacements.ts";

const WRAPPED = { go: (call) => `package main\nfunc main() { ${call} }`, rust: (call) => `fn main() { ${call}; }` };

test.each([
  ["go", 'fmt.Println("total:", n, "of", m)', "fmt.Println(n, m)"],
  ["go", 'fmt.Println("only", "words")', undefined],
  ["go", 'fmt.Println(a, "->", b)', undefined],
  ["go", String.raw`fmt.Printf("len=%d, 100%% of [%-5s]\n", n, s)`, String.raw`fmt.Printf("%d [%-5s]\n", n, s)`],
  ["go", String.raw`fmt.Printf("%d:%d\n", a, b)`, undefined],
  ["go", 'fmt.Sprintf("id %d", n)', undefined],
  ["rust", 'println!("值: {x:?} and {}", y)', 'println!("{x:?} {}", y)'],
  ["rust", 'println!("set {{{}}}", y)', undefined],
  ["rust", 'println!("done")', undefined],
  ["rust", 'format!("id {}", n)', undefined],
])("in %s, %s without its labels is %s", async (name, call, plain) => {
  const language = LANGUAGES[name];
  const code = WRAPPED[name](call);
  const labels = (await language.openReader()).parse(code, language.labelsIn);
  expect(withReplacements(code, labels)).toBe(WRAPPED[name](plain ?? call));
});
