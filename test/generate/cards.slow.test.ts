import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { notesOf } from "../../src/exchange/notes.ts";
import { ruleLines } from "../../src/ui/content/reveal.ts";
import { hasPython } from "../languages/python/needs.ts";
import { scratch } from "../support/command.ts";
import { hasGo, hasRust } from "../support/needs.ts";
import { fence, generated, generatedFrom, page, quiz } from "./found.ts";

const tally = (name = "tally", receiver = name) =>
  `type ${name} struct{ n int }\nfunc (t ${receiver}) add() { t.n++ }\nvar t ${name}\nt.add()\nfmt.Println(t.n)`;
const ON_RECEIVERS = "A method with a value receiver works on a copy, so whatever it assigns is lost.";

describe.skipIf(!hasGo)("programs", () => {
  test("a fragment borrows the declarations and methods that it needs, and no others", async () => {
    const types = 'type level int\n\nfunc (level) String() string { return "high" }\n\ntype spare struct{}';
    const { variants } = await generated({
      "a.md": `${fence(types)}\nWhat does this print?\n\n${fence("fmt.Println(level(3))")}\nPrinting calls the String method of the value, if its type has one.\n`,
    });
    expect(variants[0]).toMatchObject({ outcome: { output: "high\n" }, code: expect.not.stringContaining("spare") });
  });

  test.each([
    ["commented out", "// name[0] = 'b' // error: strings are immutable"],
    ["commented out with a remark in another language", "// name[0] = 'b' // geht nicht"],
    ["marked as an error", "name[0] = 'b' // does not compile"],
  ])("a line that is %s gives a variant that fails, and one that does not", async (_, line) => {
    expect((await page(`name := "cat"\n${line}\nfmt.Println(len(name))`)).answers).toEqual([
      "compile-error",
      "prints 3",
    ]);
  });

  test("a failure's block less its marked line is no twin, where nothing can be said of it", async () => {
    const code = "sizes := [2]int{}\nsizes = [2]int{0: 1, 0: 2} // error\nfmt.Println(len(sizes))";
    const { written } = await page(code, "A duplicate key or index in a composite literal is refused by the compiler.");
    expect(written).toEqual(["compile-error"]);
    // With nothing from the document either, the general rule is too little.
    expect((await page(code)).reasons).toEqual(["unexplained"]);
  });

  test("a twin that only doubles the line beside it is no variant", async () => {
    const { written, answers } = await page(
      "all := []any{1, 2}\nfmt.Println(all)\nfmt.Println(all...)",
      "A variadic call spreads a slice.",
    );
    expect([written, answers]).toEqual([["prints [1 2]\n1 2"], written]);
  });

  test("a list of failing lines gives a program for each", async () => {
    const { variants } = await page('name := "cat"\nname[0] = 1 // error\nvar small int8 = 300 // error');
    const failures = variants.flatMap(({ outcome }) => (outcome.type === "compile-error" ? outcome : []));
    expect(failures.map(({ errors, message }) => [errors, message.match(/cannot assign|overflows/)[0]])).toEqual([
      [undefined, "cannot assign"],
      [undefined, "overflows"],
    ]);
  });

  test("a marked line loses the right form of it that stands beside it", async () => {
    const code =
      "type pace int\nvar total int\nvar step pace\ntotal += step // error\ntotal += int(step)\nfmt.Println(total)";
    const [failure] = (await page(code)).variants;
    expect([failure.outcome.type, failure.code]).toEqual(["compile-error", expect.not.stringContaining("int(step)")]);
  });

  test("a syntax error is no card where it hides a name that is declared nowhere", async () => {
    const { reasons } = await page(
      "sizes := []int{\nfirst,\n2\n}",
      "This is a syntax error, since a comma is missing.",
    );
    expect(reasons).toEqual(["fragment"]);
  });

  test("a long failure loses what has nothing to do with its error", async () => {
    const padding = Array.from({ length: 30 }, (_, index) => `fmt.Println(${index})`).join("\n");
    const [failure] = (await page(`${padding}\nname := "cat"\nname[0] = 'b'`)).variants;
    expect(failure.code).toBe("package main\n\nfunc main() {\n\tname := \"cat\"\n\tname[0] = 'b'\n}\n");
  });

  test("an unused variable is quieted, unless it is the point", async () => {
    const code = "count := 1\nfmt.Println(7 / 2)";
    expect((await quiz(code)).written).toEqual(["prints 3"]);
    expect((await page(code, "This does not compile: count is declared and not used.")).written).toEqual([
      "compile-error",
    ]);
  });

  test("a syntax error makes a card only if the document is about it", async () => {
    const code = "sizes := []int{\n1,\n2\n}\nfmt.Println(sizes)";
    const prose = "This is a syntax error, since the last line of the literal lacks its comma.";
    expect((await page(code, prose)).written).toEqual(["compile-error"]);
    expect((await page(code)).reasons).toEqual(["fragment"]);
  });

  test.each([
    ["fragment", "func load() {\n...\n}"],
    ["fragment", "if ready {\nfmt.Println(1)"],
    ["fragment", "func(int) string"],
    ["fragment", "func size() int {\n// work it out\n}"],
    ["undefined-name", "fmt.Println(lookup(1))"],
    ["unsupported", 'import "example.com/money"\nfmt.Println(money.Zero)'],
    ["accident", "var cursor *int\nfmt.Println(*cursor)"],
    ["unknowable", "n := 1\nfmt.Println(&n)"],
    ["unknowable", 'for k := range map[string]int{"a": 1, "b": 2} {\nfmt.Println(k)\n}'],
    ["unknowable", "s := append([]int{1, 2}, 3)\nfmt.Println(cap(s))"],
    ["unknowable", 'fmt.Println([]byte("hazelnut"))'],
    ["untypeable", 'fmt.Println(strings.Repeat("ab", 40))'],
    ["untypeable", 'fmt.Println(strings.ToUpper("\\x1b[2j"))'],
    ["endless", "for {\nfmt.Println(1)\n}"],
    ["spoiler", "wontWork := 7 / 2\nfmt.Println(wontWork)"],
    ["spoiler", "wrongTotal := 7 / 2\nfmt.Println(wrongTotal)"],
    ["filler", 'fmt.Println("hello")'],
    ["filler", 'fmt.Println(strings.Join([]string{"a", "b"}, "-"))'],
    ["too-long", `n := 0\n${"n++\n".repeat(30)}fmt.Println(n)`],
  ])("a block is left out as %s: %j", async (reason, code) => {
    expect(await page(code)).toMatchObject({ cards: [], reasons: [reason] });
  });

  test("a quiz with no answer, and no rule to prove, is unexplained", async () => {
    const text = `What does this print?\n\n${fence("fmt.Println(1 &^ 3)")}\n- A: 0\n- B: 1\n`;
    expect((await generated({ "a.md": text })).reasons).toEqual(["unexplained"]);
  });
});

describe.skipIf(!hasGo)("twins", () => {
  test("a made twin says why it has its answer, what changed, and the rule", async () => {
    const { answers, variants, cards } = await page(tally(), ON_RECEIVERS);
    expect([answers, cards[0].title, cards[0].tags]).toEqual([
      ["prints 0", "prints 1"],
      "A value receiver is a copy",
      ["go", "pointers"],
    ]);
    expect(variants[1].why.split("\n\n")).toEqual([
      expect.stringMatching(/^`add` has a pointer receiver/),
      expect.stringMatching(/^Rule: A method with a value receiver/),
      'doesit made this twin of the document\'s program, which prints "0". The change: `func (t tally) add() { t.n++ }` becomes `func (t *tally) add() { t.n++ }`.',
    ]);
  });

  test("every rule that is proved to bear on an output is told, for a twin too", async () => {
    const { variants } = await page(`${tally()}\nn := t.n + 5\ndefer fmt.Println(n)\nn++`, ON_RECEIVERS);
    expect(variants.slice(0, 2).map(({ why }) => why.split("\n")[0])).toEqual([
      expect.stringMatching(/value receiver.*`defer`/),
      expect.stringMatching(/pointer receiver.*`defer`/),
    ]);
  });

  test("a book's example loses what has no bearing on its twin, and the labels of its values", async () => {
    const aside = 'words := []string{"a"}\nwords = append(words, "b")\nfmt.Println(words)\nfmt.Println("done")';
    const labelled = tally().replace("Println(t.n)", 'Printf("still at %d\\n", t.n)');
    const { answers, variants } = await page(`${labelled}\n${aside}`, ON_RECEIVERS);
    expect(answers).toEqual(["prints 0", "prints 1"]);
    expect(variants[0].code).not.toMatch(/words|done|still/);
  });

  test("an answer ends at the next numbered question, though that has no code", async () => {
    const text = `**4. What does this print?**\n${fence("fmt.Println(1 &^ 3)")}\nThe operator clears every bit that is set on its right, so nothing is left.\n\n**5. Is a nil map usable?**\n\nIt can be read.\n`;
    expect((await generated({ "a.md": text })).variants[0].passage).toMatch(/^The operator.*is left\.$/);
  });

  test("beside a rule, what follows a passing question is quoted only while it is on the point", async () => {
    const text = `What does this print?\n\n${fence(tally())}\n${ON_RECEIVERS}\n\nWell, that was a surprise to everybody who was in the room at the time.\n`;
    expect((await generated({ "a.md": text })).variants[0].passage).toBe(ON_RECEIVERS);
  });

  test("a quiz keeps every line and label", async () => {
    const code = `${tally()}\nn := 2\nn++\nn++\nfmt.Println("n is", n)`;
    expect((await quiz(code, ON_RECEIVERS)).answers[0]).toBe("prints 0\nn is 4");
  });

  test("a card that is now cut down keeps the id that it had whole", async () => {
    const aside = 'words := []string{"a"}\nwords = append(words, "b")\nfmt.Println(words)\nfmt.Println("done")';
    const text = `# Rules\n\n${fence(`${tally()}\n${aside}`)}\n${ON_RECEIVERS}\n`;
    const [card] = (await generated({ "a.md": text })).cards;
    const whole = card.variants.map((variant) => ({ ...variant, code: `${variant.code}${aside}` }));
    const previous = [{ ...card, id: "old", title: "Other", explanation: "", variants: whole }];
    expect((await generated({ "a.md": text }, previous)).cards.map(({ id }) => id)).toEqual(["old"]);
  });

  test("a program that compiles says where its twin's error falls", async () => {
    const code = "type base struct{ n int }\ntype top struct{ base }\nvar t top\nt.n++\nfmt.Println(t.n)";
    const { variants } = await page(code, "An embedded field is promoted.");
    expect(variants[0].why).toContain("doesn't compile, with an error at `t.n++`");
  });

  test("a term that opens a brief answer shows that the quiz is about its rule", async () => {
    const { answers } = await quiz("fmt.Println(7 / 2)", "Dividing two integers drops the remainder.");
    expect(answers).toEqual(["prints 3", "prints 3.5"]);
  });

  test("a rule whose edit leaves the answer as it was is not shown", async () => {
    const { cards, reasons } = await page(tally().replace("fmt.Println(t.n)", 'fmt.Println("done")'), ON_RECEIVERS);
    expect([cards, reasons]).toEqual([[], ["filler"]]);
  });

  test("a source file with no prose is a card if a twin shows a trap in it", async () => {
    const { written } = await generated({
      "a.go": "package main\n\nfunc main() {\n\tn := 1\n\tdefer print(n)\n\tn++\n}\n",
    });
    expect(written).toEqual(["prints 1"]);
  });

  test("one rule makes only a few cards of programs that are about something else, and keeps the old ones", async () => {
    const pages = (names) => Object.fromEntries(names.map((name) => [`${name}.md`, fence(tally(name))]));
    const before = await generated(pages(["visitors", "passengers", "inhabitants"]));
    expect([before.cards.length, before.reasons]).toEqual([2, ["repeat"]]);
    const after = await generated(pages(["cars", "visitors", "passengers", "inhabitants"]), before.cards);
    expect(after.cards).toEqual(before.cards);
  });
});

describe.skipIf(!hasGo)("explanations", () => {
  const shown = (card, variant) =>
    ruleLines({ kind: card.kind, card, variant, ref: { toolchains: {} } }, 200).map((line) =>
      line.map(({ text }) => text).join(""),
    );

  test("the document is quoted for its own program, and not for a twin that it never saw", async () => {
    const [card] = (await page(tally(), ON_RECEIVERS)).cards;
    expect(shown(card, card.variants[0]).slice(1, 3)).toEqual(["From the document:", ON_RECEIVERS]);
    expect(shown(card, card.variants[1]).join()).not.toMatch(/From the document|whatever it assigns/);
  });

  test("prose that is not about the proved rule is not quoted", async () => {
    const { variants } = await page(tally(), "Counters are handy on the dashboard that the night shift watches.");
    expect(variants.map(({ passage }) => passage)).toEqual(["", ""]);
  });

  test.each([
    [
      "names other code",
      "A method with a value receiver, as `Reset` has, works on a copy, so whatever it assigns is lost.",
    ],
    [
      "leans on other text",
      "As in the example above, a method with a value receiver works on a copy, so whatever it assigns is lost.",
    ],
  ])("prose that %s is not quoted beside a rule", async (_, prose) => {
    expect((await page(tally(), prose)).variants[0].passage).toBe("");
  });

  test("a passage is exported for its own variant only", async () => {
    const { cards } = await page(tally(), ON_RECEIVERS);
    expect(notesOf({ name: "a", cards }).map(({ back }) => back.includes(ON_RECEIVERS))).toEqual([true, false]);
  });

  test("a failure's passage goes on after the pasted error, where the reason is given", async () => {
    const transcript = fence("$ go run .\nmain.go:6: cannot assign", "console");
    const reason = "Strings are immutable, so their bytes never change once made.";
    const text = `# Text\n\nThis does not compile:\n\n${fence("s := \"cat\"\ns[0] = 'b'")}\n${transcript}\n${reason}\n`;
    expect((await generated({ "a.md": text })).cards[0].explanation).toBe(reason);
  });

  test("a quiz is explained by its folded answer in any language, and not by its hint", async () => {
    const reason = "Az operátor törli azokat a biteket, amelyek a második számban be vannak állítva.";
    const text = `## Mi a kimenet?\n\n${fence("fmt.Println(1 &^ 3)")}\n- 0\n- 1\n\n<details><summary>Megoldás</summary>\n\n${reason}\n\n</details>\n`;
    expect((await generated({ "a.md": text })).variants).toMatchObject([
      { outcome: { output: "0\n" }, passage: reason },
    ]);
  });

  test("of the replies to a quiz's numbered choices, only the right one's is quoted", async () => {
    const reason = "The operator clears every bit that is set in its second operand.";
    const text = `## What does this print?\n\n${fence("fmt.Println(1 &^ 3)")}\n1. 0\n2. 1\n\n> 2: No, look again.\n\n> 1: That's right. ${reason}\n`;
    expect((await generated({ "a.md": text })).variants).toMatchObject([{ passage: reason }]);
  });

  test("where the document states another result, the compiler wins and both are told", async () => {
    const { written, disagreements, variants } = await page(
      "fmt.Println(7 / 2)",
      "This prints `3.5`, the exact quotient.",
    );
    expect(written).toEqual(["prints 3"]);
    expect(disagreements).toMatchObject([{ line: 4, stated: 'prints "3.5"', actual: 'prints "3"' }]);
    expect(variants[0].why).toContain("The document says");
  });

  test("a result that was true of an older version is said to be so, and its prose is not quoted", async () => {
    const loop = "var all []*int\nfor i := 0; i < 2; i++ {\nall = append(all, &i)\n}\nfmt.Println(*all[0])";
    const { variants } = await page(loop, "It prints 2, since the loop has one variable.", "go 1.22");
    expect(variants[0]).toMatchObject({
      older: { languageVersion: "1.21" },
      why: expect.stringContaining("up to Go 1.21"),
      passage: "",
    });
  });
});

test("a document in a format that can't be read is named as what it is", async () => {
  const { skipped } = await generated({ "a.pdf": "%PDF-1.7\n", "b.docx": "PK\x03\x04\0\0" });
  expect(skipped.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/^it is a PDF, .*save it as HTML/),
    expect.stringMatching(/^it is a zip archive/),
  ]);
});

describe("includes", () => {
  const omissionsOf = async (folder) => (await generatedFrom([join(folder, "book")])).omissions;
  const include = (path) => fence(`{{#include ${path}}}`, "rust");

  test("a file outside the folders given is not read, by its path or through a link", async () => {
    const folder = scratch({ "book/a.md": include("../private.txt") + include("link.txt"), "private.txt": "hidden" });
    symlinkSync("../private.txt", join(folder, "book/link.txt"));
    const outside = { reason: "unreadable", detail: expect.stringContaining("outside the folders given") };
    expect(await omissionsOf(folder)).toMatchObject([outside, outside]);
  });

  test("a file that is not there is named", async () => {
    expect(await omissionsOf(scratch({ "book/a.md": include("gone.rs") }))).toMatchObject([
      { reason: "unreadable", detail: "it includes gone.rs, which can't be read: no such file or folder" },
    ]);
  });
});

describe.skipIf(!hasRust)("Rust", () => {
  test("a fragment is completed, and its marked line makes twins", async () => {
    const code =
      '# let name = String::from("tea");\nlet kept = name;\nprintln!("{}", name.len()); // error: moved\nprintln!("{}", kept.len());';
    const { answers, cards } = await page(code, "Assigning a String moves it.", "rust");
    expect([answers[0], cards[0].tags]).toEqual(["compile-error", ["rust", "ownership"]]);
    expect(answers.length).toBeGreaterThan(1);
  });

  test("the examples in a source file's documentation are read, at their own lines", async () => {
    const docs = 'Assigning moves it:\n\n```compile_fail,E0382\nlet a = vec![1];\nlet b = a;\nprintln!("{a:?}");\n```';
    const { variants } = await generated({ "lib.rs": `${docs.replace(/^/gm, "/// ")}\npub fn keep() {}\n` });
    expect(variants[0]).toMatchObject({ outcome: { type: "compile-error" }, source: { file: "lib.rs", line: 4 } });
  });

  test("a program with raw pointers is not explained by the rules of references", async () => {
    const code = (write) => `let mut n = 1;\nlet r = &mut n;\n${write}\n*r += 1;\nprintln!("{}", n);`;
    const prose = "A mutable borrow lasts until its last use, and no shared borrow may overlap it.";
    expect((await page(code("*r += 2;"), prose, "rust")).cards).toHaveLength(1);
    expect((await page(code("unsafe { *(r as *mut i32) += 2; }"), prose, "rust")).cards).toEqual([]);
  });

  test("a failure that only a general rule would explain is left out", async () => {
    const { cards, reasons } = await page("impl Vec<u8> {}\nfn main() {}", "This does not compile.", "rust");
    expect([cards, reasons]).toEqual([[], ["unexplained"]]);
  });

  test("an import far down a program hides none of its length", async () => {
    const items = Array.from({ length: 30 }, (_, index) => `const N${index}: u8 = 1;`).join("\n");
    const sketch = `${items}\npub use std::fmt;\nfn main() {\n    println!("{}", N1);\n}`;
    expect((await page(sketch, "", "rust")).reasons).toEqual(["too-long"]);
  });

  test("a quiz keeps its author's spacing where its answer rests on it", async () => {
    const code = 'fn main() {\n    let n = 4;\n    print!("{}", n-- -1);\n}';
    const { variants } = await quiz(
      code,
      "There is no decrement, so `n-- -1` is a subtraction of a double negation.",
      "rust",
    );
    expect(variants).toMatchObject([{ code: expect.stringContaining("n-- -1"), outcome: { output: "3" } }]);
  });
});

describe.skipIf(!hasPython)("scripts", () => {
  test("a question that only leads on to the next topic makes no quiz", async () => {
    const after = "Save this in a file and run it from your terminal, as you did with the others.";
    const text = `What if we want to print a total?\n\n${fence("print(sum([1, 2]))", "python")}\n${after}\n`;
    expect((await generated({ "a.md": text })).reasons).toEqual(["filler"]);
  });

  test("a quiz whose answer only states the output is explained by its twin", async () => {
    const { answers } = await quiz(
      "seats = [1]\nspare = seats\nspare.append(2)\nprint(seats)",
      "It is `[1, 2]`, as it turns out.",
      "python",
    );
    expect(answers).toEqual(["prints [1, 2]", "prints [1]"]);
  });

  test("a name that a session leaves undefined does not show the document wrong", async () => {
    const { disagreements, reasons } = await page(">>> len(basket)\n3", undefined, "pycon");
    expect([disagreements, reasons]).toEqual([[], ["undefined-name"]]);
  });

  test("a change that needs an import says so, and only then", async () => {
    const code = "rows = [[0]]\nspare = rows.copy()\nspare[0].append(1)\nprint(rows)";
    const [bare, imported] = await Promise.all(
      [code, `import copy\n${code.replace("rows.copy()", "copy.copy(rows)")}`].map(
        async (each) => (await page(each, "The copy is shallow.", "python")).variants[0].why,
      ),
    );
    expect(bare).toMatch(/deepcopy\(rows\)`, and its import is added, it prints/);
    expect(imported).toMatch(/deepcopy\(rows\)`, it prints/);
  });
});
