import { describe, expect, test } from "vitest";
import { hasGo } from "../support/needs.ts";
import { generated } from "./found.ts";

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

const asked = (text) => generated({ "a.txt": text });

describe.skipIf(!hasGo)("a thread", () => {
  test("a failing question and its answer's one-line fix are one card, and no comment is left in them", async () => {
    const { cards, written, variants } = await asked(UNITS);
    expect(written).toEqual(["compile-error", "prints 425"]);
    expect(cards).toMatchObject([{ kind: "prints", source: { file: "a.txt", line: 2 } }]);
    expect(cards[0].explanation).toMatch(/^You can't add meters to int/);
    expect(variants[0].code).not.toContain("trouble");
  });

  test("a fix says what its failing twin has", async () => {
    expect((await asked(UNITS)).variants[1].why).toContain(
      "If `fmt.Println(track + meters(extra))` becomes `fmt.Println(track + extra)`, it doesn't compile.",
    );
  });

  test.each([
    [
      "only avoids what failed",
      "You could also leave the sum out, and keep two variables:\nvar lap meters = 400\nlap *= 2",
    ],
    ["nothing puts to use", "You could also give the type a way to be made, like so:\nfunc zero() meters { return 0 }"],
  ])("an answer's code that %s is no variant of it", async (_, detour) => {
    const [card] = (await asked(`${UNITS}\n${detour}`)).cards;
    expect(card.variants.filter(({ code }) => /lap|zero/.test(code))).toEqual([]);
  });

  test("a failure that never calls its printing function is not asked for its output, which would give it away", async () => {
    const idle = UNITS.replace("func main() {", "func report(n int) {").replace(/fmt.Println\(track \+ meters.*/, "");
    expect((await asked(idle)).cards.map(({ kind }) => kind)).toEqual(["compiles"]);
  });

  test("a panic's fix is its twin even if it prints nothing", async () => {
    const program = (type) =>
      `func main() {\nvar size any = 3\nvar limit, step any = 4, 1\n_, _ = limit, step\n_ = size.(${type})\n}`;
    const text = `I get a panic when I run my code:\n${program("int64")}\nWhat am I doing wrong?\nYou must assert the exact type, because an assertion does not convert:\n${program("int")}`;
    expect((await asked(text)).written).toEqual(["panics", "prints"]);
  });

  test("a paragraph about the thread's other code is not quoted", async () => {
    const aside = "You can't mix operands of different types in showLaps either, because Go never converts a number:";
    const [{ explanation }] = (await asked(`${UNITS}\n${aside}\nfunc showLaps() { draw() }`)).cards;
    expect(explanation).not.toContain("showLaps");
  });

  test("an answer's declaration replaces the question's", async () => {
    const { written } = await asked(`I have a counter that never moves:
type counter struct{ n int }
func (c counter) add() { c.n++ }
func main() {
var c counter
c.add()
fmt.Println(c.n)
}
Why does my code do that?
You modify a copy of the receiver. Take a pointer instead:
func (c *counter) add() { c.n++ }`);
    expect(written).toEqual(["prints 0", "prints 1"]);
  });

  test("among many answers, the one that gives the rule is quoted, and no myth or chatter is", async () => {
    const replies = [
      "You can find this all over the blog, so have a good look round there first.",
      "Arrays are passed by reference, because assigning an array shares all of its elements.",
      "You could use a database for the prices, since they must not be lost at night.",
      "You should also think about rounding, because prices are never whole numbers for long.",
      "Assigning an array copies all of its elements, so only the copy is changed. Hope that helps!",
    ];
    const [card] = (await asked(ARRAYS.replace(/Assigning an array copies.*/, replies.join("\n")))).cards;
    expect(card.explanation).toBe("Assigning an array copies all of its elements, so only the copy is changed.");
  });

  test("a question that nobody answered is explained by a proved rule alone", async () => {
    const { variants } = await asked(ARRAYS.replace(/\nAssigning.*/, ""));
    expect(variants[0]).toMatchObject({
      passage: "",
      why: expect.stringContaining("Rule: Assigning or passing an array"),
    });
  });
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
    expect([cards.map(({ source }) => source.title), reasons]).toEqual([["Copying arrays"], ["repeat"]]);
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

  test("they are those that the first release gave", async () => {
    expect(Object.values(await idsOf({ "a.txt": UNITS, "b.txt": ARRAYS }))).toEqual(["go-b351542a", "go-d95e3039"]);
  });

  test("with the old deck, a card that shares a program keeps its id, however it is now worded", async () => {
    const [card] = (await generated({ "a.txt": ARRAYS })).cards;
    const old = {
      ...card,
      id: "go-earlier",
      title: "Other",
      explanation: "Quite other words. ".repeat(9),
      variants: card.variants.slice(0, 1),
    };
    expect(Object.values(await idsOf({ "a.txt": ARRAYS }, [old]))).toEqual(["go-earlier"]);
  });

  test("the id of a card that is no longer made goes to no other", async () => {
    const [card] = (await generated({ "a.txt": ARRAYS })).cards;
    const [other] = (await generated({ "b.txt": UNITS })).cards;
    expect(Object.values(await idsOf({ "a.txt": ARRAYS }, [{ ...other, id: card.id }]))).toEqual([`${card.id}-2`]);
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
