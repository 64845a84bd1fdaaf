import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { doesit, scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";

const RECALL = "## Zero\n\n- id: zero\n- tags: basics\n\n> What is an int's zero value?\n\nIt is 0.\n";
const CODE =
  "## Halves\n\n- id: halves\n- kind: prints\n\n```go\nfunc main() { print(7 / 2) }\n```\n\n```go\nfunc main() { print(7 / 0) }\n```\n";

function generated(lesson) {
  const [cwd, home] = [scratch({ "lessons/a.md": lesson }), scratch()];
  doesit(["generate", "lessons", "--out", "decks/team.deck.json", "--trust"], { home, cwd });
  return { cwd, check: (args, folder = "") => doesit(["check", "--trust", ...args], { home, cwd: join(cwd, folder) }) };
}

test("a folder means its deck files, and so does no argument inside it", () => {
  const { check } = generated(RECALL);
  expect([check(["decks"]).stdout, check([], "decks").stdout]).toEqual(
    Array(2).fill("team: every answer holds (0 programs).\n"),
  );
  expect(check(["lessons"])).toMatchObject({ status: 1, stderr: expect.stringContaining("has no *.deck.json") });
});

test("a stale deck is a warning, and with --fresh a failure; a CRLF checkout is neither", () => {
  const { cwd, check } = generated(RECALL);
  writeFileSync(join(cwd, "lessons/a.md"), RECALL.replaceAll("\n", "\r\n"));
  expect(check(["decks", "--fresh"])).toMatchObject({ status: 0, stderr: "" });
  writeFileSync(join(cwd, "lessons/a.md"), RECALL.replace("0.", "zero."));
  expect(check(["decks"])).toMatchObject({ status: 0, stderr: expect.stringContaining("stale") });
  expect(check(["decks", "--fresh"]).status).toBe(1);
  rmSync(join(cwd, "lessons"), { recursive: true });
  expect(check(["decks", "--fresh", "--json"]).json()).toMatchObject({ ok: false, decks: [{ documents: "missing" }] });
});

describe.skipIf(!hasGo)("with Go", () => {
  test.each([
    ["a reworded message is no change", 1, { message: "other words" }, 0],
    ["another output is a change", 0, { output: "4" }, 1],
    ["another blamed line is a change", 1, { line: 1 }, 1],
    ["another kind of outcome is a change", 0, { type: "panics", message: "" }, 1],
  ])("%s", (_, variant, fields, status) => {
    const { cwd, check } = generated(CODE);
    const path = join(cwd, "decks/team.deck.json");
    const deck = JSON.parse(readFileSync(path, "utf8"));
    Object.assign(deck.cards[0].variants[variant].outcome, fields);
    writeFileSync(path, JSON.stringify(deck));
    const result = check([path]);
    expect([result.status, result.stdout.includes(`halves, variant ${variant + 1}`)]).toEqual([status, status === 1]);
  });
});
