import { describe, expect, test } from "vitest";
import { notesOf } from "../../src/exchange/notes.ts";
import { ruleLines } from "../../src/ui/content/reveal.ts";
import { hasGo } from "../support/needs.ts";
import { fence, generated, page } from "./harvests.ts";

const CHAT = [
  "You should upgrade your editor, as the older plug-in is slow on large projects.",
  "You could try another language, though that is a matter of taste.",
  "You will find that tabs are the custom here, whatever your habits are.",
  "You might name things more fully, for the sake of those who come later.",
].join("\n");
const thread = (code, ...answers) =>
  generated({
    "a.txt": `I get an error and I don't understand it:\n${code}\nWhat am I doing wrong?\n${answers.join("\n")}`,
  });

const SHELF =
  'func count(items []any) int { return len(items) }\nfunc main() {\nbooks := []string{"a"}\nfmt.Println(count(books))\n}';

describe.skipIf(!hasGo)("a card's passage", () => {
  test("is the one that states the rule, however late it comes", async () => {
    const rule = "You see, the two slice types have a different layout in memory.";
    expect((await thread(SHELF, CHAT, rule)).cards.map(({ explanation }) => explanation)).toEqual([rule]);
  });

  test("may be in other words, if it speaks of the program", async () => {
    const reply =
      "Your books are kept as string values, one after another, while count expects every one of its items to be boxed up with a note of what it is, and nobody is going to do that boxing for you behind your back.";
    expect((await thread(SHELF, CHAT, reply)).cards.map(({ explanation }) => explanation)).toEqual([reply]);
  });

  test("is never mere talk from a long thread", async () => {
    expect(await thread(SHELF, CHAT, "You had better ask again tomorrow.")).toMatchObject({
      cards: [],
      reasons: ["unexplained"],
    });
  });

  test("holds the code that cuts one of its sentences in two", async () => {
    const cut =
      "You have written the parameter\nvar items []any\nand it is a slice type with a different layout from yours.";
    const [{ explanation }] = (await thread(SHELF, CHAT, cut)).cards;
    expect(explanation).toMatch(/^You have written the parameter\n\n```\nvar items \[\]any\n```\n\nand it is/);
  });

  test("does not tell the output of another program", async () => {
    const code = "func zero(row [2]int) { row[0] = 0 }\nfunc main() {\nr := [2]int{4, 5}\nzero(r)\nfmt.Println(r)\n}";
    const [other, own] = [
      "You would see it print [7 7] when an array is copied twice.",
      "You hand over a copy of the array.",
    ];
    expect((await thread(code, other, CHAT, own)).cards[0].explanation).toBe(own);
  });
});

describe.skipIf(!hasGo)("an answer's cure", () => {
  test("joins the question's card though it looks unlike it, if it stands by the explanation", async () => {
    const cure =
      'func count[E any](list []E) int { return len(list) }\nfunc main() {\nfmt.Println(count([]string{"a", "b"}), count([]int{}))\n}';
    const { cards, answers } = await thread(
      SHELF,
      "You pass a slice type with a different layout. Do it so:",
      cure,
      CHAT,
    );
    expect([cards.length, answers]).toEqual([1, ["compile-error", "prints 2 0"]]);
  });

  test("is left out if it goes round by another library", async () => {
    const cure =
      "func count(list any) int { return reflect.ValueOf(list).Len() }\nfunc main() {\nfmt.Println(count([]int{1, 2}))\n}";
    expect(
      (await thread(SHELF, "You pass a slice type with a different layout. Do it so:", cure, CHAT)).answers,
    ).toEqual(["compile-error"]);
  });

  test("of several lines takes the place of the statements like it", async () => {
    const code = "func main() {\nages := []int{1, 2}\nfor _, age := range ages {\nage++\n}\nfmt.Println(ages)\n}";
    const cure = "for age := range ages {\nages[age]++\n}";
    const { answers } = await thread(code, "You change only a copy, because range copies each element:", cure);
    expect(answers).toEqual(["prints [1 2]", "prints [2 3]"]);
  });
});

describe.skipIf(!hasGo)("a program is narrowed", () => {
  test("to one fault for each card", async () => {
    const code = SHELF.replace("\n}", "\nfmt.Println(&len(books))\n}");
    const { cards } = await thread(
      code,
      "You pass a slice type with a different layout.",
      "Your call's result is not addressable.",
    );
    expect(cards.map(({ explanation, variants: [{ outcome }] }) => [explanation, outcome.errors])).toEqual([
      ["You pass a slice type with a different layout.", undefined],
      ["Your call's result is not addressable.", undefined],
    ]);
  });

  test("to the declarations that its failure needs", async () => {
    const { variants } = await thread(
      `type spare struct{}\n${SHELF}`,
      "You pass a slice type with a different layout.",
    );
    expect(variants.map(({ code }) => code.includes("spare"))).toEqual([false]);
  });

  test("but keeps both faults if the answers state the rule of neither", async () => {
    const code = 'var n int = "a"\nfmt.Println(n, &len("a"))\nfmt.Println(1 / 0)';
    const { variants } = await page(code, "This does not compile, and here are its errors.");
    expect(variants.map(({ outcome }) => outcome.errors.length)).toEqual([3]);
  });

  test("but keeps a misspelt method", async () => {
    const code =
      "type door interface{ open() }\ntype gate struct{}\nfunc (gate) opne() {}\nfunc main() {\nvar d door = gate{}\nd.open()\n}";
    expect((await page(code, "This does not compile, for a slip of the finger.")).variants[0].code).toContain("opne");
  });

  test("to the lines whose output can be known", async () => {
    const code = "n := 1\np := &n\nfmt.Println(n)\n*p = 2\nfmt.Println(n)\nfmt.Println(&n)";
    expect((await page(code, "A write through a pointer reaches the variable.")).answers).toEqual(["prints 1\n2"]);
  });
});

test.skipIf(!hasGo)("on a page, the block after a failure is its fix", async () => {
  const failing = 'ages := map[string]struct{ n int }{"a": {1}}\nages["a"].n = 2\nfmt.Println(ages["a"].n)';
  const fixed = failing.replace('ages["a"].n = 2', 'age := ages["a"]\nage.n = 2\nages["a"] = age');
  const text = `# Maps\n\nThis does not compile:\n\n${fence(failing)}\nCopy the entry out and back:\n\n${fence(fixed)}`;
  const { cards, answers } = await generated({ "a.md": text });
  expect([cards.length, answers]).toEqual([1, ["compile-error", "prints 2"]]);
});

describe.skipIf(!hasGo)("a variant's own explanation", () => {
  const reason = "You pass a slice type with a different layout.";
  const advice = "You can keep the books in the very type that the function asks for instead";
  const cure = SHELF.replace("[]string", "[]any");

  test("is what the answer says by its block, and then its failing twin's, marked as that", async () => {
    const { cards } = await thread(SHELF, reason, CHAT, `${advice}:`, cure);
    const [{ explanation, variants }] = cards;
    expect(variants.map((variant) => variant.explanation ?? explanation)).toEqual([
      expect.stringMatching(/^You pass a slice type/),
      expect.stringMatching(/asks for instead\.\n\nOf a twin that doesn't compile:\n\nYou pass a slice type/),
    ]);
  });

  test("is shown and exported in place of the card's", async () => {
    const [card] = (await thread(SHELF, reason, CHAT, `${advice}:`, cure)).cards;
    const shown = ruleLines({ kind: card.kind, card, variant: card.variants[1], ref: { toolchains: {} } }, 200);
    expect(
      shown
        .flat()
        .map(({ text }) => text)
        .join(""),
    ).toContain("Of a twin that doesn't compile:");
    expect(notesOf({ name: "a", cards: [card] }).filter(({ back }) => back.includes("Of a twin"))).toHaveLength(1);
  });
});

test.skipIf(!hasGo)("an ordinary type called T is not given a rule about type parameters", async () => {
  const { variants } = await page(
    "type T struct{}\nvar t T\nt.close()",
    "This does not compile: there is no such method.",
  );
  expect(variants[0].why).toMatch(/^Rule: A selector is checked against the static type/);
});

test.skipIf(!hasGo)("a fix that holds no trap gives way to one that does", async () => {
  const program = (head, call) => `func ${head}\nfunc main() {\nn := 1\n${call}\nfmt.Println(n)\n}`;
  const { variants } = await thread(
    program("next(n int) int {\nreturn n + 1\n}", "next(n)"),
    "You ignore the result, because you never assign it:",
    program("next(n int) int {\nreturn n + 1\n}", "n = next(n)"),
    "You can also pass a pointer, as a copy of it still points to the variable:",
    program("next(n *int) {\n*n += 2\n}", "next(&n)"),
  );
  expect(variants.map(({ code }) => code.includes("n = next(n)"))).not.toContain(true);
  expect(variants.map(({ outcome }) => outcome.output)).toEqual(expect.arrayContaining(["1\n", "3\n"]));
});

describe.skipIf(!hasGo)("in a question of mere declarations", () => {
  const method = (result) => `func (lamp) glow() ${result} { return 1 }`;
  const code = `type light interface{ glow() any }\ntype lamp struct{}\n${method("int")}\nvar porch light = lamp{}`;

  test("an answer's declaration replaces the one that fails", async () => {
    const { answers } = await thread(code, "You must match the signature exactly:", method("any"));
    expect(answers).toEqual(["compile-error", "compiles"]);
  });

  test("a syntax error is meant if its message is pasted", async () => {
    const generic =
      "type box struct{}\nfunc (box) pack[T any](item T) {\nvar kept []T\nkept = append(kept, item)\nprintln(len(kept))\n}";
    const pasted = "./box.go:5:16: syntax error: method must have no type parameters";
    const { answers } = await thread(
      `${generic}\n${pasted}`,
      "You can't, because only functions and types declare them.",
    );
    expect(answers).toEqual(["compile-error"]);
  });
});

test.skipIf(!hasGo)("what is left of a marked block says so if it compiles but would panic", async () => {
  const code = 'var ages map[string]int\nages[1] = 2 // does not compile\nages["a"] = 2\nfmt.Println(ages)';
  const { answers, variants } = await page(code, "A key must have the type of the map's keys.");
  expect([answers, variants[1].why]).toEqual([
    ["compile-error", "compiles"],
    expect.stringContaining("a run would end in `panic: assignment to entry in nil map`"),
  ]);
});

test.skipIf(!hasGo)("a panic beside a failure is asked about as a panic", async () => {
  const [failing, panicking] = ["var v any\nvar n int = v\nfmt.Println(n)", "var v any\nn := v.(int)\nfmt.Println(n)"];
  const { answers } = await thread(
    failing,
    "You need an assertion to get it out of the interface. With a nil one, v.(int) sets ok to false, or else panics:",
    panicking,
  );
  expect(answers).toEqual(["compile-error", "panics"]);
});

test.skipIf(!hasGo)("prose among another language's code explains nothing", async () => {
  const rust = fence("let books = vec![1];", "rust");
  const text = `# Q: Counting\n\nQ: I get an error:\n\n${fence(SHELF)}\n${rust}\nA: The two slice types have a different layout.\n\n${rust}`;
  const explanations = async (document) =>
    (await generated({ "a.md": document })).cards.map(({ explanation }) => explanation);
  expect(await explanations(text)).toEqual([]);
  expect(await explanations(text.replaceAll(rust, ""))).toEqual(["The two slice types have a different layout."]);
});
