import { describe, expect, test } from "vitest";
import { blocksOf } from "../../src/generate/found/blocks.ts";
import { threadsOf } from "../../src/generate/read/threads.ts";
import { cardLabel } from "../../src/study/search.ts";
import { ruleLines } from "../../src/ui/content/reveal.ts";
import { hasGo, hasRust } from "../support/needs.ts";
import { fence, generated, page } from "./harvests.ts";

const UNITS = `I am trying to add two lengths, and I get an error about mismatched types:
type meters int
func main() {
var track meters = 400
extra := 25
fmt.Println(track + extra) // the trouble is here
}
What am I doing wrong?
You can't add meters to int, because they are different types, whatever lies under them. Convert one:
fmt.Println(track + meters(extra))`;
const ARRAYS = `I have an array and I expected both names to change:
prices := [2]int{1, 2}
backup := prices
backup[0] = 9
fmt.Println(prices, backup)
Why does my first array stay the same?
Assigning an array copies every element, so you change only the copy.`;

describe.skipIf(!hasGo)("a thread", () => {
  test("a failing question and its answer's one-line fix are one card, explained by the answer", async () => {
    const { cards, answers, variants } = await generated({ "a.txt": UNITS });
    expect(answers).toEqual(["compile-error", "prints 425"]);
    expect(cards).toMatchObject([{ kind: "prints", tags: ["go", "conversions"], source: { file: "a.txt", line: 2 } }]);
    expect(cards[0].explanation).toMatch(/^You can't add meters to int/);
    expect(variants[0].code).not.toContain("trouble");
  });

  test("a failure states its rule, and its fix quotes the line that breaks it", async () => {
    const [failing, fixed] = (await generated({ "a.txt": UNITS })).variants;
    expect(failing.why).toMatch(/^Rule: Arithmetic needs operands of one type/);
    expect(fixed.why).toMatch(/^A twin with the line `fmt.Println\(track \+ extra\)` doesn't compile. Arithmetic/m);
  });

  test("a fix says first why it compiles itself", async () => {
    const [, fixed] = (await generated({ "a.txt": UNITS })).variants;
    expect(fixed.why).toMatch(/^Rule: A conversion is allowed/);
  });

  test("an answer's code that only avoids what failed is no variant of it", async () => {
    const detour = "You could also leave the sum out, and keep two variables:\nvar lap meters = 400\nlap *= 2";
    const { answers } = await generated({ "a.txt": `${UNITS}\n${detour}` });
    expect(answers).toEqual(["compile-error", "prints 425"]);
  });

  test("the reveal warns that a passage may speak of a twin, where there is one", async () => {
    const labelOf = async (text) => {
      const [card] = (await generated({ "a.txt": text })).cards;
      const [label] = ruleLines({ kind: card.kind, card, variant: card.variants[0], ref: { toolchains: {} } }, 200);
      return label.map(({ text }) => text).join("");
    };
    expect(await labelOf(UNITS)).toMatch(/of this program or a twin:$/);
    expect(await labelOf(ARRAYS)).toMatch(/of this program:$/);
  });

  test("a card with no title is listed by the start of its explanation, not by its id", async () => {
    const [card] = (await generated({ "a.txt": ARRAYS })).cards;
    expect(cardLabel(card)).toBe("Assigning an array copies every element, so you change only the copy.");
  });

  test("an answer's declaration is no fix if nothing puts it to use", async () => {
    const idle =
      "You could also give the type a way to be made, like so:\nfunc toMeters(n int) meters { return meters(n) }";
    expect((await generated({ "a.txt": `${UNITS}\n${idle}` })).answers).toEqual(["compile-error", "prints 425"]);
  });

  test("a failure that never calls its printing function is not asked for its output, which would give it away", async () => {
    const idle = UNITS.replace("func main() {", "func report() {").replace(/fmt.Println\(track \+ meters.*/, "");
    const fix =
      "type meters int\nfunc main() {\nvar track meters = 400\nextra := 25\nfmt.Println(track + meters(extra))\n}";
    const { cards, answers } = await generated({ "a.txt": idle + fix });
    expect([cards.map(({ kind }) => kind), answers]).toEqual([["compiles"], ["compile-error", "compiles"]]);
  });

  test("a fix that shares the blamed line quotes the line in which its twin differs", async () => {
    const program = (field) => `type pair struct {\nleft int\n${field}}\nfunc main() {\nfmt.Println(pair{1})\n}`;
    const text = `I get an error about too few values in my struct literal:\n${program("right int\n")}\nWhat am I doing wrong?\nYou must give every field, because the literal has no keys. Take one out:\n${program("")}`;
    expect((await generated({ "a.txt": text })).variants[1].why).toContain("A twin with the line `right int` doesn't");
  });

  test("an answer's other way to make the question's error is a variant, but its copy of the question is not", async () => {
    const [type, add] = ["type meters int", "func add(a meters, b int) meters {\nreturn a + b\n}"];
    const text = [
      `I am trying to add two lengths, and I get an error about mismatched types:\n${type}\n${add}\nWhat am I doing wrong?`,
      `You can't add meters to int, because they are different types. You wrote this, after all:\n${add}\n${type}`,
      "It is just the same with a local variable, because it keeps its type:\nvar a meters\nb := 1\n_ = a + b",
    ].join("\n");
    expect((await generated({ "a.txt": text })).variants.map(({ code }) => code.includes("b := 1"))).toEqual([
      false,
      true,
    ]);
  });

  test("a panic's fix is its twin even if it prints nothing", async () => {
    const program = (type) =>
      `func main() {\nvar size any = 3\nvar limit, step any = 4, 1\n_, _ = limit, step\n_ = size.(${type})\n}`;
    const text = `I get a panic when I run my code:\n${program("int64")}\nWhat am I doing wrong?\nYou must assert the exact type, because an assertion does not convert:\n${program("int")}`;
    expect((await generated({ "a.txt": text })).answers).toEqual(["panics", "prints"]);
  });

  test("a sentence about the thread's other code is not in the explanation", async () => {
    const aside = "Convert one. You would need the same in showLaps, which adds them too:";
    const text = `${UNITS.replace("Convert one:", aside)}\nHere is the other place:\nfunc showLaps() { draw() }`;
    const [{ explanation }] = (await generated({ "a.txt": text })).cards;
    expect(explanation).toMatch(/^You can't add meters to int/);
    expect(explanation).not.toContain("showLaps");
  });

  test("an answer's declaration replaces the question's", async () => {
    const { answers } = await generated({
      "a.txt": `I have a counter that never moves:
type counter struct{ n int }
func (c counter) add() { c.n++ }
func main() {
var c counter
c.add()
fmt.Println(c.n)
}
Why does my code do that?
You modify a copy of the receiver. Take a pointer instead:
func (c *counter) add() { c.n++ }`,
    });
    expect(answers).toEqual(["prints 0", "prints 1"]);
  });

  test("a fragment borrows the declarations and methods that it needs, and no others", async () => {
    const types = 'type level int\n\nfunc (level) String() string { return "high" }\n\ntype spare struct{}';
    const { variants } = await generated({
      "a.md": `${fence(types)}\nPrinting calls the String method.\n\n${fence("fmt.Println(level(3))")}`,
    });
    expect(variants).toMatchObject([{ outcome: { output: "high\n" }, code: expect.not.stringContaining("spare") }]);
  });

  test.each([
    ["commented out", "// name[0] = 'b' // error: strings are immutable"],
    ["marked as an error", "name[0] = 'b' // does not compile"],
  ])("a line that is %s gives a variant with it and one without", async (_, line) => {
    expect((await page(`name := "cat"\n${line}\nfmt.Println(len(name))`)).answers).toEqual([
      "compile-error",
      "prints 3",
    ]);
  });

  test("an unused variable is quieted, unless it is the point", async () => {
    const code = "count := 1\nfmt.Println(7 / 2)";
    expect((await page(code)).answers).toEqual(["prints 3"]);
    expect((await page(code, "This fails: count is declared and not used.")).answers).toEqual(["compile-error"]);
  });

  test("a syntax error makes a card only if the document is about it", async () => {
    const code = "sizes := []int{\n1,\n2\n}\nfmt.Println(sizes)";
    expect((await page(code, "This is a syntax error, since the last line lacks its comma.")).answers).toEqual([
      "compile-error",
    ]);
    expect((await page(code)).reasons).toEqual(["fragment"]);
  });

  test.each([
    ["fragment", "func load() {\n...\n}"],
    ["fragment", "if ready {\nfmt.Println(1)"],
    ["fragment", "func(int) string"],
    ["undefined-name", "fmt.Println(lookup(1))"],
    ["unsupported", 'import "example.com/money"\nfmt.Println(money.Zero)'],
    ["accident", 'var n int = "1"\nfmt.Println(n)'],
    ["unknowable", "n := 1\nfmt.Println(&n)"],
    ["unknowable", 'for k := range map[string]int{"a": 1, "b": 2} {\nfmt.Println(k)\n}'],
    ["unknowable", "s := append([]int{1, 2}, 3)\nfmt.Println(cap(s))"],
    ["unknowable", 'fmt.Println([]byte("hazelnut"))'],
    ["untypeable", 'fmt.Println(strings.Repeat("ab", 40))'],
    ["untypeable", 'fmt.Println(strings.ToUpper("\\x1b[2j"))'],
    ["endless", "for {\nfmt.Println(1)\n}"],
    ["spoiler", "wrongTotal := 7 / 2\nfmt.Println(wrongTotal)"],
    ["filler", 'fmt.Println("hello")'],
    ["too-long", `n := 0\n${"n++\n".repeat(30)}fmt.Println(n)`],
  ])("a block is left out as %s: %j", async (reason, code) => {
    expect(await page(code)).toMatchObject({ cards: [], reasons: [reason] });
  });

  test("a failure's passage goes on after the pasted error, where the reason is given", async () => {
    const transcript = fence("$ go run .\nmain.go:6: cannot assign", "console");
    const text = `# Text\n\nThis does not compile:\n\n${fence("s := \"cat\"\ns[0] = 'b'")}\n${transcript}\nStrings never change once made.\n`;
    expect((await generated({ "a.md": text })).cards[0].explanation).toContain("Strings never change");
  });

  test("a question that nobody answered makes no card", async () => {
    expect((await generated({ "a.txt": ARRAYS.replace(/\nAssigning.*/, "") })).reasons).toEqual(["unexplained"]);
  });

  test("an answer's recipe, whose output nobody discusses, is filler", async () => {
    const text =
      'How do I join some words? I have tried a loop.\nYou can let the library do the work for you:\nfmt.Println(strings.Join([]string{"a", "b"}, "-"))';
    expect((await generated({ "a.txt": text })).reasons).toEqual(["filler"]);
  });

  test("where the document states another result, the compiler wins and both are told", async () => {
    const { answers, disagreements, variants } = await page(
      "fmt.Println(7 / 2)",
      "This prints `3.5`, the exact quotient.",
    );
    expect(answers).toEqual(["prints 3"]);
    expect(disagreements).toEqual([{ file: "a.md", line: 4, stated: 'prints "3.5"', actual: 'prints "3"' }]);
    expect(variants[0].why).toContain("The document says");
  });

  test("a result that was true of an older version is said to be so", async () => {
    const loop = "var all []*int\nfor i := 0; i < 2; i++ {\nall = append(all, &i)\n}\nfmt.Println(*all[0])";
    const { variants } = await page(loop, "It prints 2, since the loop has one variable.", "go 1.22");
    expect(variants[0]).toMatchObject({
      older: { languageVersion: "1.21" },
      why: expect.stringContaining("up to Go 1.21"),
    });
  });

  test("a source file is a card by itself", async () => {
    const { answers } = await generated({ "a.go": "package main\n\nfunc main() {\n\tdefer print(1)\n\tprint(2)\n}\n" });
    expect(answers).toEqual(["prints 21"]);
  });
});

test("a comment's words do not decide a block's language", () => {
  const text = fence("struct Pair<T> {\n    left: T, // any type of value\n}", "");
  const [thread] = threadsOf({ path: "a.md", file: "a.md", text });
  expect(blocksOf(thread).blocks.map(({ language }) => language.name)).toEqual(["rust"]);
});

test("the lines that rustc quotes in an error are not code to judge", () => {
  const text = fence("4 |     let kept = name;\n  |                ---- value moved here", "");
  const [thread] = threadsOf({ path: "a.md", file: "a.md", text });
  expect([...blocksOf(thread).rejected.values()]).toMatchObject([{ reason: "other-language" }]);
});

describe.skipIf(!hasGo)("ids", () => {
  const idsOf = async (documents, previous) => {
    const { cards } = await generated(documents, previous);
    return Object.fromEntries(cards.map(({ id, tags }) => [tags[1], id]));
  };

  test("the same thread in two files makes one card, from the copy with a title", async () => {
    const { cards, reasons } = await generated({
      "a.txt": ARRAYS,
      "b.txt": `Copying arrays - go\n\n${ARRAYS.replace("\nAssigning", "\n\nAssigning")}`,
    });
    expect([cards.map(({ title }) => title), reasons]).toEqual([["Copying arrays"], ["repeat"]]);
  });

  test("they survive typo fixes, moves and renamed files, with no old deck", async () => {
    const before = await idsOf({ "a.txt": `${UNITS}\n${ARRAYS}` });
    expect(Object.keys(before)).toHaveLength(2);
    expect(
      await idsOf({ "x.txt": ARRAYS.replaceAll("backup", "spare"), "y.txt": UNITS.replace("lengths", "lenghts") }),
    ).toEqual(before);
  });

  test("with the old deck, they survive a change to the code's shape too", async () => {
    const { cards } = await generated({ "a.txt": ARRAYS });
    const edited = { "a.txt": ARRAYS.replace("= 9", "= (9)") };
    expect(Object.values(await idsOf(edited))).not.toEqual([cards[0].id]);
    expect(Object.values(await idsOf(edited, cards))).toEqual([cards[0].id]);
  });

  test("threads of the same shape get different ids, whatever their order", async () => {
    const other = ARRAYS.replace("= 9", "= 8");
    const ids = async (first, second) =>
      (await generated({ "a.txt": first, "b.txt": second })).cards.map(({ id }) => id);
    const [one, two] = await ids(ARRAYS, other);
    expect(one).not.toBe(two);
    expect(await ids(other, ARRAYS)).toEqual([two, one]);
  });
});

test.skipIf(!hasRust)("a Rust fragment is completed, and its marked line makes twins", async () => {
  const code =
    '# let name = String::from("tea");\nlet kept = name;\nprintln!("{}", name.len()); // error: moved\nprintln!("{}", kept.len());';
  const { answers, cards } = await page(code, "Assigning a String moves it.", "rust");
  expect([answers, cards[0].tags]).toEqual([
    ["compile-error", "prints 3"],
    ["rust", "ownership"],
  ]);
});
