import { expect, test } from "vitest";
import { readAsciidoc } from "../../../src/generate/found/read/formats/asciidoc/index.ts";
import { brief, including, readsAnything } from "./brief.ts";

const read = (text: string, files = {}): string[] => readAsciidoc(text, including(files)).map(brief);

test("a listing has its own language or the document's, and a literal block has none", () => {
  const text =
    "= Top\n:source-language: c\n\n.First\n[source,Java]\n----\na\n----\n\n----\nb\n----\n\n....\nc\n....\n\n  d";
  expect(read(text)).toEqual([
    "1 h1 Top",
    "4 h7 First",
    "7 code[java] a",
    "11 code[c] b",
    "15 code[] c",
    "18 code[] d",
  ]);
});

test("callouts leave the code with their comment leaders, and their notes are prose", () => {
  const text = "----\na(); // <1>\nb # <2> <3>\ni-- <4>\nArray<3>\n----\n<1> Runs.\n<2> Too.";
  expect(read(text)).toEqual(["2 code[] a();\nb\ni--\nArray<3>", "7 Runs.", "8 Too."]);
});

test("marks, macros, attributes and comments leave no markup", () => {
  const text = `:name: Ada\n// hidden\n[[top]]\nNOTE: *Ask* _{name}_ about \`a*b*c\`, \`+{name}+\`, https://example.com[a site] and <<top,the top>>, not snake_case_name or C++.`;
  expect(read(text)).toEqual(["4 Ask Ada about `a*b*c`, `{name}`, a site and the top, not snake_case_name or C++."]);
});

test("a link gives its words even if its address is an attribute that is not set", () => {
  expect(read("See {url-docs}/a[the guide^].")).toEqual(["1 See the guide."]);
});

test("a collapsible block is a fold, and an admonition gives what it holds", () => {
  const text = ".Answer\n[%collapsible]\n====\nThree.\n====\n\n[TIP]\n====\nCount.\n====";
  expect(read(text)).toEqual(["1 fold Answer", "4 Three.", "5 fold-end", "9 Count."]);
});

test("items have the markers that a reader sees", () => {
  const text = "[upperalpha]\n. One\n+\n----\nx\n----\n. Two\n\nSo:\n\n* [x] Yes";
  expect(read(text)).toEqual(["2 (A.) One", "5 code[] x", "7 (B.) Two", "9 So:", "11 (-)[x] Yes"]);
});

test("rows of a table are prose, and a column of code has its heading", () => {
  expect(read('[cols="1,1"]\n|===\n|a\n|`b`\n\n|c |d\n|===')).toEqual(["3 a — `b`", "6 c — d"]);
  expect(read("|===\n|Bad |Good\n\na|\n----\nx || y\n----\n|No\n|===".replace("||", "\\|\\|"))).toEqual([
    "6 h7 Bad",
    "6 code[] x || y",
    "8 No",
  ]);
});

test("includes are cut by tags or lines, and are relative to the file that names them", () => {
  const files = {
    "d/a.c": "a\n// tag::t[]\n  b\n// end::t[]\nc\n",
    "d/b.adoc": "----\ninclude::a.c[lines=1;5..]\n----",
  };
  const text = ":dir: d\n----\ninclude::{dir}/a.c[tag=t,indent=0]\n----\ninclude::d/b.adoc[]";
  expect(read(text, files)).toEqual(["3 code[] b", "5 code[] a\nc"]);
});

test("an include that can't be had says why, and its block is not given in part", () => {
  expect(read("----\nx\ninclude::no[]\n----\ninclude::a[tag=t]\ninclude::a[]", { a: "include::a[]" })).toEqual([
    "3 missing includes no, which does not exist",
    '5 missing includes a, which has no tag "t"',
    "6 missing includes a, which includes itself",
  ]);
});

test("conditions choose what is read", () => {
  expect(read(":a:\nifdef::a[]\nYes\nendif::[]\nifndef::a[]\nNo\nendif::[]")).toEqual(["3 Yes"]);
});

test("any text is read, and its elements are on its lines", () => {
  const lines = [
    "----",
    "====",
    "|===",
    "++++",
    "[source]",
    "[%collapsible]",
    "include::self[]",
    "ifdef::a[]",
    ":a: b \\",
  ];
  readsAnything(readAsciidoc, [
    ...lines.map((line) => `\n${line}\n`),
    "== ",
    ". ",
    "|",
    "`",
    "*",
    "a",
    " <1>",
    "::",
    " ",
  ]);
});
