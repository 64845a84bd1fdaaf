import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fenced, paragraphs } from "../../../src/text/prose.ts";
import { doesit, scratch } from "../../support/command.ts";

const [, README_EXAMPLE] = readFileSync("README.md", "utf8").match(/````markdown\n(.*?)\n````/s);

const NOTES = paragraphs(
  README_EXAMPLE,
  "# Missing values",
  "Optional chaining is safe where a plain dot is not.",
  fenced("const order = {};\nconsole.log(order.buyer?.city);", "js"),
  "# Unions",
  fenced("function size(id: string | number) {\n  return id.length; // Error\n}", "ts"),
);

test("with nothing but Node, a Markdown file becomes a deck that can be studied and checked", () => {
  const cwd = scratch({ "notes.md": NOTES });
  const run = (...args) => doesit(args, { home: join(cwd, ".home"), cwd, env: { PATH: "" } });
  const generate = ["generate", "notes.md", "--out", "notes.deck.json"];
  expect(run(...generate)).toMatchObject({ status: 1, stderr: expect.stringContaining("--trust") });
  expect(run(...generate, "--trust").status).toBe(0);

  const path = join(cwd, "notes.deck.json");
  const deck = readFileSync(path, "utf8");
  expect(JSON.parse(deck).cards.map(({ variants }) => variants.map(({ outcome }) => outcome))).toMatchObject([
    [{ output: "[ 20, 3 ]\n" }, { output: "[ 3, 20 ]\n" }],
    [{ output: "undefined\n" }, { type: "panics", errorType: "TypeError" }],
    [{ line: 2, message: expect.stringMatching(/^TS2339/) }, { type: "compiles" }],
  ]);

  expect(doesit(["study", path], { home: join(cwd, ".home"), env: { PATH: "" }, input: "?\n" }).stdout).toContain(
    "sort",
  );

  writeFileSync(path, deck.replace('"errorType": "TypeError"', '"errorType": "RangeError"'));
  const { status, stdout } = run("check", "notes.deck.json", "--trust");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/says it throws RangeError, but it throws TypeError/)]);
});
