import { describe, expect, test } from "vitest";
import { errorsOf } from "../../src/deck/outcome.ts";
import { LANGUAGES } from "../../src/languages/index.ts";
import { sharedJudge } from "../languages/judges.ts";
import { hasGo, hasRust } from "../support/needs.ts";
import { page } from "./harvests.ts";

const judge = await sharedJudge();
const COUNTER =
  "type counter struct{ n int }\n\nfunc (c *counter) add() {\n\tc.n++\n}\n\nfunc main() {\n\tvar c counter\n\tc.add()\n\tfmt.Println(c.n)\n}";

describe.skipIf(!hasGo)("a lone program", () => {
  test("gets a twin across the rule that the document states, which says where it came from", async () => {
    const { answers, variants } = await page(COUNTER, "With a pointer receiver, the method changes the original.");
    expect(answers).toEqual(["prints 1", "prints 0"]);
    expect(variants[1].why).toContain(
      'doesit made this twin. The document\'s program, with the line `func (c *counter) add()`, prints "1".',
    );
  });

  test("gets a failing twin whose passage is marked, if it only says why the document's program works", async () => {
    const code = "const side = 9\nfmt.Println(math.Sqrt(side))";
    const { variants } = await page(code, "An untyped constant takes the type that each use requires.");
    expect(variants.map(({ outcome, explanation }) => [outcome.type, explanation?.split("\n")[0]])).toEqual([
      ["prints", undefined],
      ["compile-error", "Of a twin that compiles:"],
    ]);
  });

  test("gets none across a rule that the document does not state", async () => {
    expect((await page(COUNTER, "Fields start at zero.")).answers).toEqual(["prints 1"]);
  });

  test("gets none if the change leaves the answer as it was", async () => {
    const idle = COUNTER.replace("c.n++", "c.n += 0");
    expect((await page(idle, "With a pointer receiver, the method changes the original.")).answers).toEqual([
      "prints 0",
    ]);
  });

  test("gets none if the change falls inside a string", async () => {
    const code = 'fmt.Println(len("a[:]"), 7/2)';
    expect((await page(code, "An array is not a slice, and they are different types.")).answers).toEqual([
      "prints 4 3",
    ]);
    // Here the changed string would be printed, and so would pass for another answer.
    const quoting = 'fmt.Println("b := (*two)(&a)", 7/2)';
    expect((await page(quoting, "A conversion makes a copy.")).answers).toEqual(["prints b := (*two)(&a) 3"]);
  });
});

const main = (body, declarations = "") => `${declarations}\nfunc main() {\n${body}\n}\n`;
/** Between them, these give every tweak something to change. */
const PROGRAMS = {
  go: [
    COUNTER,
    main("var m mile = 2\nn := 1\nn = int(m)\nprintln(n)", "type mile int"),
    main("var n int = 2\nvar m mile = n\nprintln(m)", "type mile int"),
    main("n := 1\nprintln(mile(n) + mile(2))", "type mile int"),
    main("var n int\nvar p *mile = (*mile)(&n)\nprintln(*p)", "type mile int"),
    main("const n = 2\nvar f float64 = n\nprintln(f)"),
    main("var v any = 1\nvar n int = v.(int)\nprintln(n)"),
    main("var v any = box{1}\nprintln(v.(box).n)", "type box struct{ n int }"),
    main("var v any = []int{1}\nprintln(len(append(v.([]int), 2)))"),
    main("println(zero[int]())", "func zero[T any]() T {\nvar v T\nreturn v\n}"),
    main("println(same(mile(1)))", "type mile int\nfunc same[T ~int](v T) T { return v }"),
    main("s := []int{1}\nprintln(size(s...))", "func size(n ...int) int { return len(n) }"),
    main("var f func() any = func() any { return one() }\nprintln(f != nil)", "func one() int { return 1 }"),
    main("var f func() any = one\nprintln(f != nil)", "func one() int { return 1 }"),
    main("a := [1]int{}\nvar s []int = a[:]\nprintln(len(s))"),
    main("s := []int{1}\nall := make([]any, len(s))\nfor i, n := range s {\nall[i] = n\n}\nprintln(len(all))"),
    main("", "type row []int\ntype grid struct {\nrow\n}"),
    main("", "type grid struct {\n\t[]int\n}"),
    main(
      "var s shower = &box{}\ns.show()",
      "type shower interface{ show() }\ntype box struct{}\nfunc (*box) show() {}",
    ),
    main("s := []int{1}\ndrop(&s)\nprintln(len(s))", "func drop(s *[]int) {\n*s = (*s)[1:]\n}"),
    main("", "type row []int\nfunc (r *row) first() int { return (*r)[0] }"),
    main("s := []int{1}\nn := len(s)\np := &n\nprintln(*p)"),
    main("c := box{}\nc.add()\nprintln(c.n)", "type box struct{ n int }\nfunc (b *box) add() { b.n++ }"),
    main(
      "",
      "type a struct{}\ntype b []int\ntype either interface {\na | b\n}\nfunc zero[T either]() T { return T{} }",
    ),
    main("use(row{})", "type row []int\nfunc use(s []int) {\n}"),
    main("_ = pair{1}", "type pair struct {\nn int\n_ bool\n}"),
    main("a := one{}\nb := (*two)(&a)\nb.n = 1\nprintln(a.n)", "type one struct{ n int }\ntype two struct{ n int }"),
    main("s := []int{1}\ns = grow(s)\nprintln(len(s))", "func grow(s []int) []int { return append(s, 2) }"),
    main("n := 1\nclean(&n)\nprintln(n)", "func clean(n *int) {\n*n = 0\n}"),
    main("s := []int{1}\nfor i := range s {\ns[i]++\n}\nprintln(s[0])"),
  ],
  rust: [
    "fn main() { let mut a = String::new(); let b = a.clone(); a.push('x'); println!(\"{a}{b}\"); }",
    "fn main() { let a = String::new(); std::thread::spawn(move || a.len()); }",
    "struct Name<'a> { text: &'a str }\nfn main() {}",
  ],
};

test.for([
  ["go", hasGo],
  ["rust", hasRust],
])("every %s tweak takes some program across its rule", { timeout: 120_000 }, async ([language, isThere], { skip }) => {
  skip(!isThere);
  const { errors, permissions, tweaks } = LANGUAGES[language].rules;
  const reader = await LANGUAGES[language].openReader();
  const { languageVersion } = await judge.toolchain(language);
  const judged = async (text) => {
    const program = await judge.format({ language, languageVersion, code: reader.completeLesson(text) });
    return { code: program.code, outcome: await judge.verdict(program, "prints") };
  };
  const programs = await Promise.all(PROGRAMS[language].map(judged));
  const crosses = async ({ rule, apply }, { code, outcome: before }) => {
    const changed = apply(code, before.message ?? "");
    if (changed === code || (before.type === "compile-error") !== permissions.includes(rule)) return false;
    const { outcome } = await judged(changed);
    return errors.includes(rule)
      ? outcome.type === "compile-error" && errorsOf(outcome).every(({ message }) => rule.when.test(message))
      : outcome.type === "prints" && outcome.output !== before.output;
  };
  const works = await Promise.all(tweaks.map((tweak) => Promise.all(programs.map((each) => crosses(tweak, each)))));
  expect(tweaks.filter((_, index) => !works[index].includes(true)).map(({ rule }) => rule.text)).toEqual([]);
});
