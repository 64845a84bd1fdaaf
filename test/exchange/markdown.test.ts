import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fenced } from "../../src/text/prose.ts";
import { read, SEEDED } from "./samples.ts";

const sides = async (text) => (await read("a.md", text)).sides;
const fronts = async (text) => (await sides(text)).map(([front]) => front);

describe("questions and answers", () => {
  test("a card ends at the next marker or a rule, and notes between cards are passed over", async () => {
    const { cards } = await read("a.md", "# Go\n\nQ: a\nb\nA:\n\n- c\n- d\n\n## Next\n\nQ: e\nA: f\n---\nnotes\n");
    expect(cards).toMatchObject([
      { front: "a\nb", back: "- c\n- d", source: { file: "a.md", line: 3 } },
      { front: "e", back: "f" },
    ]);
  });

  test("front matter names the deck", async () => {
    expect(await read("a.md", '---\nname = "Rust basics"\n---\nQ: a\nA: b')).toMatchObject({ title: "Rust basics" });
  });

  test.each([
    ["indented code is fenced", "\n    if x {\n        y()\n    }", "```\nif x {\n    y()\n}\n```"],
    ["a fence may open on the marker's line", " ~~~go\nQ: a\n~~~", "```go\nQ: a\n```"],
    ["a fence in a list moves to the margin", "\n- a\n  ```\n  b\n    c\n  ```", "- a\n```\nb\n  c\n```"],
    ["emphasis goes, but arithmetic and pointers stay", " **a** *b* a*b*c *p __init__", "a b a*b*c *p __init__"],
    ["a link keeps its address", " [spec](https://example.com/)", "spec (https://example.com/)"],
    ["escapes are undone outside code", " \\[a\\] `\\[`", "[a] `\\[`"],
  ])("%s", async (_, answer, back) => {
    expect(await sides(`Q: q\nA:${answer}\n`)).toEqual([["q", back]]);
  });

  test("half cards, pictures and formulas are named", async () => {
    const text = "Q: a\n---\nA: b\nC: no gap []\nQ: ![](x.png)\nA: c\nQ: d ![](y.mp3)\nA: $e^x$\n";
    expect(await read("a.md", text)).toMatchObject({
      sides: [["d [audio]", "$e^x$"]],
      omitted: {
        "no-back": ["a.md:1"],
        "no-front": ["a.md:3"],
        "no-cloze": ["a.md:4"],
        "media-only": ["a.md:5"],
        image: ["x.png"],
        audio: ["y.mp3"],
        math: ["a.md:7"],
      },
    });
  });

  test("a fence that would swallow the cards after it is an error", async () => {
    await expect(sides("Q: a\nA:\n```\nb\nQ: c\nA: d")).rejects.toThrow("a.md:3: this code fence is never closed");
  });
});

describe("fences", () => {
  test.each([
    ["opened at the end of a line", "q ```go\nf()\n```", "q\n```go\nf()\n```"],
    ["closed on the last line of the last code", "q\n~~~\nf()~~~", "q\n```\nf()\n```"],
    [
      "round a doc comment's fences",
      "q\n```rust\n/// ```\n/// f()\n/// ```\n```",
      "q\n````rust\n/// ```\n/// f()\n/// ```\n````",
    ],
    ["only spoken of", "what follows ```", "what follows ```"],
  ])("%s", async (_, question, front) => {
    expect(await sides(`Q: ${question}\nA: a\n`)).toEqual([[front, "a"]]);
  });

  test("one left open until another card's is refused", async () => {
    await expect(sides("Q: a\n```go\nf()\nA: 1\nQ: b\n```go\ng()\n```\nA: 2")).rejects.toThrow(
      "a.md:2: this code fence is not closed before line 6",
    );
  });
});

describe("comments", () => {
  test.each([
    ["within a line", "a <!-- b --> c", "a c"],
    ["over several lines", "a <!-- b\nc -->\nd", "a\nd"],
    ["round a lone fence", "a\n<!--\n```\n-->", "a"],
    ["in inline code", "`<!-- a -->`", "`<!-- a -->`"],
    ["in fenced code", "\n```\n<!-- a -->\n```", "```\n<!-- a -->\n```"],
    ["only spoken of", "it starts with <!--", "it starts with <!--"],
  ])("%s", async (_, answer, back) => {
    expect(await sides(`Q: q\nA: ${answer}\n`)).toEqual([["q", back]]);
  });

  test("one that is never closed, or that may not be one, is refused with its line", async () => {
    await expect(sides("Q: a\nA: b\n<!--\nQ: c\nA: d")).rejects.toThrow("a.md:3: this comment is never closed");
    await expect(sides("Q: Start?\nA: <!--\nQ: End?\nA: -->")).rejects.toThrow("a.md:2: this <!-- may be text");
  });
});

describe("clozes", () => {
  test("brackets that may be code are named where that decides a card", async () => {
    expect(await read("a.md", "C: yo habl[o]\nC: s[i] is a [byte]\nC: s[0] is a [byte]")).toMatchObject({
      sides: [
        ["yo habl[...]", "o\n\nyo hablo"],
        expect.arrayContaining(["s[i] is a [...]"]),
        expect.arrayContaining(["s[0] is a [...]"]),
      ],
      omitted: { "code-brackets": ["a.md:1", "a.md:2"] },
    });
  });

  test("each one is a card, with the others filled in", async () => {
    expect(await sides("C: [len] counts [bytes].")).toEqual([
      ["[...] counts bytes.", "len\n\nlen counts bytes."],
      ["len counts [...].", "bytes\n\nlen counts bytes."],
    ]);
  });

  test.each([
    ["brackets in inline code", "`s[0]` is [first]", "`s[0]` is [...]"],
    ["empty and escaped brackets", "[]int \\[0\\] is [nil]", "[]int [0] is [...]"],
    ["brackets inside a cloze", "it is [s[0]]", "it is [...]"],
    ["links and pictures", "[a](b.html) ![c](d.png) [f](x)", "a (b.html) [image] [...](x)"],
    ["Go's types", "map[string][2][3]int is [big]", "map[string][2][3]int is [...]"],
    ["Rust's syntax", "#[test] vec![1] &[u8] [x]", "#[test] vec![1] &[u8] [...]"],
    ["wiki links and footnotes", "[[a|b]] [un]safe[^1]", "[[a|b]] [...]safe[^1]"],
    ["unpaired brackets", "a] [b [c]", "a] [b [...]"],
  ])("%s make none", async (_, text, front) => {
    expect(await fronts(`C: ${text}`)).toEqual([front]);
  });
});

describe("one-line cards", () => {
  test("stand between other cards", async () => {
    expect(await sides("Zero of int?::0\n- `std::mem` :: a module\nQ: a\nA: b\n\nc :: d")).toEqual([
      ["Zero of int?", "0"],
      ["`std::mem`", "a module"],
      ["a", "b"],
      ["c", "d"],
    ]);
  });

  test("stay in an answer that leads up to them or goes on after them, and are named", async () => {
    const backs = ["Like this:\na :: b", "Its type is\nmap :: a -> b", "x\na :: b\ny", "- x\n- a :: b"];
    expect(await read("a.md", backs.map((back) => `Q: q\nA: ${back}\n`).join(""))).toMatchObject({
      sides: backs.map((back) => ["q", back]),
      omitted: { "inner-colons": ["a.md:3", "a.md:6", "a.md:9", "a.md:13"] },
    });
  });

  test("need exactly one divider, and an admonition has none", async () => {
    expect(await read("a.md", "a :: b :: c\nSwap?:: mem::swap\nQ: q\nA: a\n\n:::note\nb\n:::")).toMatchObject({
      sides: [
        ["Swap?", "mem::swap"],
        ["q", "a\n\n:::note\nb\n:::"],
      ],
      omitted: { "path-like": ["a.md:1"] },
    });
  });

  test("are never made from a path", async () => {
    const text = "See `std::mem`.\n\n    a :: b\n\nUse std::mem here.\nQ: a\nA: f :: Int\n\nstd::mem does it";
    expect(await read("a.md", text)).toMatchObject({
      sides: [["a", "f :: Int\n\nstd::mem does it"]],
      omitted: { "path-like": ["a.md:5"] },
    });
  });
});

test("whatever fenced code holds, it arrives as written and makes no card or cloze", async () => {
  const line = fc.constantFrom(
    "Q: a",
    "A: b",
    "C: [c]",
    "---",
    "use std::mem;",
    "a :: b",
    "\ts[0] ",
    "  *p*",
    "",
    "```",
    "# h",
  );
  const code = fc.array(line, { minLength: 1 }).map((lines) => fenced(`${lines.join("\n")}\n`, "rust"));
  const property = fc.asyncProperty(code, async (fence) => {
    expect(await sides(`${fence}\n\nQ: q\n${fence}\nA:\n${fence}\nC: [x]\n${fence}\n`)).toEqual([
      [`q\n${fence}`, fence],
      [`[...]\n${fence}`, `x\n\nx\n${fence}`],
    ]);
  });
  await fc.assert(property, SEEDED);
});
