import fc from "fast-check";
import { expect, test } from "vitest";
import { readNotebook } from "../../../src/generate/found/read/formats/notebook.ts";

const read = (text: string) => readNotebook(text, () => ({ problem: "is not there" }));
const notebook = (cells: object[], metadata: object = { kernelspec: { language: "Go" } }) =>
  JSON.stringify({ cells, metadata, nbformat: 4 }, null, 1);
const code = (source: string | string[], outputs: object[] = []) => ({ cell_type: "code", outputs, source });
const lineOf = (text: string, part: string) => text.split("\n").findIndex((line) => line.includes(part)) + 1;

test("cells are read in order, at their lines in the file", () => {
  const text = notebook([
    { cell_type: "markdown", source: ["# Sums\n", "\n", "It *adds*."] },
    { cell_type: "raw", source: "unseen" },
    code(["%%\n", "show(1 + 1)"], [{ output_type: "stream", text: ["2\n"] }]),
  ]);
  expect(read(text)).toEqual([
    { type: "heading", level: 1, text: "Sums", line: lineOf(text, "Sums") },
    { type: "prose", text: "It adds.", line: lineOf(text, "adds") },
    { type: "code", text: "show(1 + 1)\n", labels: ["go"], line: lineOf(text, "show") },
    { type: "output", text: "2\n", line: lineOf(text, "stream") - 1 },
  ]);
});

test("results and errors are output, with no colours and no pictures", () => {
  const outputs = [
    { data: { "text/plain": "3" } },
    { data: { "image/png": "AAAA" } },
    { ename: "E", evalue: "bad", traceback: ["\u001b[31mpanic\u001b[0m", "here"] },
    { ename: "E", evalue: "bad", traceback: [] },
  ];
  expect(read(notebook([code("", outputs)]))).toMatchObject([
    { text: "3\n" },
    { text: "panic\nhere\n" },
    { text: "E: bad\n" },
  ]);
});

test("magics go, but not lines of a string that look like them", () => {
  const text = notebook([code(':dep a = "1"\n!ls \\\n  -l\n%env A=1\nf(`\n%d\n`)\n!(a)')], {
    language_info: { name: "rust" },
  });
  expect(read(text)).toMatchObject([{ text: "f(`\n%d\n`)\n!(a)\n", labels: ["rust"] }]);
});

test("a shell cell is not in the kernel's language", () => {
  expect(read(notebook([code("%%bash\nls")]))).toMatchObject([{ text: "ls\n", labels: ["bash"] }]);
});

test.each([
  ['{\n"cells": [],\n}', "it is not valid JSON at line 3, so it can't be read as a notebook"],
  ["[]", "it is JSON, but not a Jupyter notebook"],
  ['{"nbformat": 3}', "it is a notebook of format 3, and only format 4 is read"],
  ['{"nbformat": 4, "cells": [{"cell_type": "code"}]}', "it is a notebook that is damaged at cells.0.source"],
])("%j is refused with a reason", (text, clause) => {
  expect(() => read(text)).toThrow(clause);
});

test("any cells are read, with their lines inside the file", () => {
  const source = fc.oneof(fc.string(), fc.array(fc.string().map((line) => `${line}\n`)));
  const cells = fc.array(fc.record({ cell_type: fc.constantFrom("code", "markdown"), source }));
  const property = fc.property(cells, (all) => {
    const text = notebook(all);
    for (const { line } of read(text)) expect(text.split("\n")[line - 1]).toContain('"');
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
