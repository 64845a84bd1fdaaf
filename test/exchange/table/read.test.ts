import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { read, SEEDED } from "../samples.ts";

const CARDS = [
  ["Größe of Vec<T>, in words?", "3; pointer, length, capacity"],
  ['Print "café"', "if ok {\n\tshow()\n}"],
];
const csv = (rows, options) => stringify(rows, options);
const HEADED = [["Front", "Back"], ...CARDS];

describe("a spreadsheet", () => {
  test.each([
    ["commas and no header", csv(CARDS)],
    ["semicolons", csv(HEADED, { delimiter: ";" })],
    ["pipes", csv(HEADED, { delimiter: "|" })],
    ["a byte-order mark and CRLF", `\ufeff${csv(HEADED).replaceAll("\n", "\r\n")}`],
    ["tabs in UTF-16", iconv.encode(csv(HEADED, { delimiter: "\t" }), "utf-16le", { addBOM: true })],
    ["a legacy code page", iconv.encode(csv(HEADED), "windows-1252")],
    ["a line that names the separator", `sep=;\n${csv(HEADED, { delimiter: ";" })}`],
    ["its columns swapped", csv([["ANSWER ", "Question"], ...CARDS.map((row) => row.toReversed())])],
    ["a code fence round it", `\`\`\`csv\n${csv(HEADED)}\`\`\`\n`],
    ["empty rows and columns", `${csv(CARDS.map((row) => ["", ...row, ""]))},,,\n  \n`],
    ["a space after each comma", csv(HEADED, { delimiter: ", ", quoted: true })],
  ])("with %s reads like a clean one", async (_, content) => {
    expect(await read("a.csv", content)).toMatchObject({ sides: CARDS, omitted: {} });
  });

  test("names its title, an unknown column, and each row that is no card", async () => {
    const { cards, omitted } = await read(
      "a.csv",
      'My cards\n\nTerm,Definition,Tags,Notes,Added\n"a\nb",c,"x, y",why,May\nd\n,e\nf,1,2,3,4,5\ng,h\n',
    );
    expect(cards).toMatchObject([
      { front: "a\nb", back: "c", tags: ["x", "y"], explanation: "why", source: { line: 4 } },
      { front: "g", back: "h", source: { line: 9 } },
    ]);
    expect(omitted).toEqual({
      "title-row": ["a.csv:1"],
      column: ["Added"],
      "no-back": ["a.csv:6"],
      "no-front": ["a.csv:7"],
      "wide-row": ["a.csv:8"],
    });
  });

  test("with a header that can't be recognised says so, and --columns picks by name or number", async () => {
    const content = "English,German\nbear,Bär\n";
    expect((await read("a.csv", content)).notices).toEqual([expect.stringContaining("--columns")]);
    expect((await read("a.csv", content, { columns: ["german", "English"] })).sides).toEqual([["Bär", "bear"]]);
    expect((await read("a.csv", "bear,Bär\n", { columns: ["2", "1"] })).sides).toEqual([["Bär", "bear"]]);
    await expect(read("a.csv", content, { columns: ["French", "German"] })).rejects.toThrow("no row names");
  });

  test("a guessed code page is reported, and --encoding overrides it", async () => {
    const content = iconv.encode("front,back\ncat,кот\n", "koi8-r");
    expect((await read("a.csv", content)).notices).toEqual([expect.stringContaining("--encoding")]);
    expect(await read("a.csv", content, { encoding: "koi8-r" })).toMatchObject({
      sides: [["cat", "кот"]],
      notices: [],
    });
  });

  test("punctuation is not taken for the separator, and a true tie asks for --separator", async () => {
    expect((await read("a.csv", "a, b;c\n")).sides).toEqual([["a, b", "c"]]);
    expect((await read("a.csv", "a; b,c\n")).sides).toEqual([["a; b", "c"]]);
    expect((await read("a.tsv", "a,b\tc\n")).sides).toEqual([["a,b", "c"]]);
    await expect(read("a.csv", "a,b;c\n")).rejects.toThrow("--separator");
    expect((await read("a.csv", "a,b;c\n", { separator: "semicolon" })).sides).toEqual([["a,b", "c"]]);
  });

  test("quotes in unquoted cells stay, and one never closed is an error with its line", async () => {
    expect((await read("a.tsv", '"a" + "b"\tis "ab"\n')).sides).toEqual([['"a" + "b"', 'is "ab"']]);
    await expect(read("a.csv", 'a,b\nc,"d\ne,f\n')).rejects.toThrow("a.csv:2: a quote in this row is never closed");
  });

  test.each(["Text\n{{c1::a}}", "Cloze,Tags\n{{c1::a}},t", "#separator:comma\nText,Extra\n{{c1::a}},"])(
    "of clozes needs no back in its header: %j",
    async (content) => {
      const { sides, omitted } = await read("a.csv", content);
      expect({ sides, omitted }).toEqual({ sides: [["[...]", "a"]], omitted: {} });
    },
  );

  test("names a cloze whose hint may be the end of a path", async () => {
    expect((await read("a.csv", "Text\n{{c1::Shape::Dot}}\n")).omitted).toEqual({ "path-hint": ["a.csv:2"] });
  });

  test("leaves out cards that only their pictures tell apart", async () => {
    const rows = "#html:true\nWho? <img src=a>\tAda\nWho? <img src=b>\tBob\nWho wrote C? <img src=c>\tRitchie\n";
    expect(await read("a.txt", rows)).toMatchObject({
      sides: [["Who wrote C? [image]", "Ritchie"]],
      omitted: { "media-only": ["a.txt:2", "a.txt:3"] },
    });
  });

  test("is not HTML, and a row that starts with # is a card", async () => {
    const rows = [["#include <b>", "<br> &amp;"]];
    expect((await read("a.csv", csv(rows))).sides).toEqual(rows);
  });

  test("with any text in its cells, and any separator, reads back as written", async () => {
    const cell = fc.stringMatching(/^x[a-c ,;|"#\t\n]{0,12}y$/);
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 5 });
    const property = fc.asyncProperty(rows, fc.constantFrom(",", ";", "\t", "|"), async (cards, delimiter) => {
      expect((await read("a.csv", csv([["front", "back"], ...cards], { delimiter }))).sides).toEqual(cards);
    });
    await fc.assert(property, SEEDED);
  });
});

describe("Anki's text", () => {
  test("follows its header lines", async () => {
    const { cards } = await read(
      "a.txt",
      "#separator:Pipe\n#html:true\n#tags:all\n#guid column:1\n#notetype column:2\n#tags column:5\n# a comment\n" +
        "g|Basic (and reversed card)|a &lt; b|c<br>d|own\n",
    );
    expect(cards).toMatchObject([
      { front: "a < b", back: "c\nd", tags: ["all", "own"], anki: { guid: "g", ordinal: 0 }, source: { line: 8 } },
      { front: "c\nd", back: "a < b", anki: { guid: "g", ordinal: 1 } },
    ]);
  });

  test("still reads after a spreadsheet has padded its header lines and changed the separator", async () => {
    const { cards } = await read("a.csv", '#separator:comma;;\n#html:true;;\n"#tags column:3";;\na<br>b;c;t\n');
    expect(cards).toMatchObject([{ front: "a\nb", back: "c", tags: ["t"] }]);
  });

  test("takes the front and back from its column names, and is refused once its columns were moved", async () => {
    expect((await read("a.csv", "#columns:Back,Front\na,b\n")).sides).toEqual([["b", "a"]]);
    await expect(read("a.csv", "#html:true\nBack,#columns:Front\na,b\n")).rejects.toThrow("a.csv:2: Anki's # lines");
  });

  test("asks every cloze, but not in a Basic note", async () => {
    expect((await read("a.txt", "{{c1::a}} {{c2::b}}\n")).sides.map(([front]) => front)).toEqual([
      "[...] b",
      "a [...]",
    ]);
    expect((await read("a.txt", "#notetype:Basic\n{{c1::a}}\tb\n")).sides).toEqual([["{{c1::a}}", "b"]]);
  });

  test("with one column of clozes is not split at its commas", async () => {
    expect((await read("a.txt", "First, {{c1::a}}\n{{c1::b}}\n")).sides.map(([front]) => front)).toEqual([
      "First, [...]",
      "[...]",
    ]);
  });

  test("names its comments, but not a line inside a cell", async () => {
    const { sides, omitted } = await read("a.txt", '#separator:tab\n"a\n# b"\tc\n# of bits\t8\n#include\tC\n');
    expect({ sides, omitted }).toEqual({
      sides: [
        ["a\n# b", "c"],
        ["#include", "C"],
      ],
      omitted: { comment: ["a.txt:4"] },
    });
  });

  test("with no header lines is plain where it only speaks of HTML, and loses no comparison where it is HTML", async () => {
    const { sides, notices } = await read("a.txt", "A line break?\t<br>\n");
    expect(sides).toEqual([["A line break?", "<br>"]]);
    expect(notices).toContainEqual(expect.stringContaining("a.txt:1: this could be HTML"));
    expect((await read("a.txt", "a<b && c>d\tyes<br>i<n\n")).sides).toEqual([["a<b && c>d", "yes\ni<n"]]);
  });

  test("from an old release, with no header lines, is recognised as HTML", async () => {
    const { sides, notices } = await read("a.txt", "a &lt; b\t<div>c</div>\n");
    expect(sides).toEqual([["a < b", "c"]]);
    expect(notices).toContainEqual(expect.stringContaining("#html:false"));
  });
});
