import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readGoMod } from "../../src/languages/go/go-mod.ts";
import { doesit, scratch } from "../support/command.ts";
import { hasGo } from "../support/needs.ts";

const fixture = (name) => readFileSync(join(import.meta.dirname, "../fixtures/judge", `${name}.md`), "utf8");

function generate(lessons) {
  const home = scratch(Object.fromEntries(Object.entries(lessons).map(([name, text]) => [`lessons/${name}.md`, text])));
  const out = join(home, "a.deck.json");
  const { status, stderr } = doesit(["generate", join(home, "lessons"), "--out", out], { home });
  const cards = status === 0 ? JSON.parse(readFileSync(out, "utf8")).cards : [];
  return { stderr, variants: Object.fromEntries(cards.map(({ id, variants }) => [id, variants[0]])) };
}

const fixtures = (...names) => Object.fromEntries(names.map((name) => [name, fixture(name)]));

describe.skipIf(!hasGo)("lessons in Go", () => {
  test("go.mod, errors in several packages and the text of a panic are as under go run", () => {
    expect(generate(fixtures("gomod", "two-packages", "panic-split")).variants).toMatchObject({
      gomod121: { languageVersion: "1.21", outcome: { output: "333" } },
      gomodnone: { languageVersion: "1.16", outcome: { output: "333" } },
      godebug: { outcome: { output: "true\n" } },
      twopkg: { outcome: { errors: [{ line: 19 }, { line: 23 }] } },
      panicword: { outcome: { output: "start\n", message: "panic: unexpected panic: boom" } },
      repanic: { outcome: { output: "start\n", message: "panic: boom [recovered]\n\tpanic: caught a panic: boom" } },
    });
  });

  test("a race, the clock, the zone, a library's map and a go.mod at odds with its fence are refused", () => {
    const mod = fixture("gomod")
      .replaceAll("```go\n", "```go 1.22\n")
      .replace("panicnil", "nosuch")
      .replace("1.26", "1.22");
    const silent = fixture("two-packages").replace("go 1.26", "").replace("x := 1", "var _ any").replace("y := 1", "");
    const { stderr } = generate({ ...fixtures("race", "clock", "map-order"), mod, silent });
    expect(stderr).toMatch(/silent.md:10: this program has another answer under 1.\d+ than under 1.16/);
    for (const place of ["race.md:8", "clock.md:10", "clock.md:24", "map-order.md:10"]) {
      expect(stderr).toContain(`${place}: this program prints something different`);
    }
    expect(stderr).toContain("fence says 1.22, but its go.mod says 1.21");
    expect(stderr).toContain("another answer under 1.22 than under 1.16");
    expect(stderr).toMatch(/go.mod that Go rejects: .*nosuch/);
  });
});

test.each([
  ['module "a/b" // c\ngo 1.21.3\ntoolchain go1.22.0', { module: "a/b", go: "1.21", godebug: [] }],
  ["go 1.23rc1\ngodebug (\n\ta=1 // c\n\tdefault=go1.21\n)", { go: "1.23", godebug: ["a=1", "default=go1.21"] }],
  ["go 1.21\ngo 1.22", { go: "1.21", godebug: [], oddLine: "go 1.22" }],
  ["require (\nexample.com/x v1.0.0\n)", { godebug: [], oddLine: "require example.com/x v1.0.0" }],
])("go.mod %j is read", (text, mod) => {
  expect(readGoMod(`package main\n-- go.mod --\n${text}\n`)).toEqual(mod);
});
