import fc from "fast-check";
import { expect, test } from "vitest";
import { joinTxtar, splitTxtar } from "../../src/text/txtar.ts";

test("text before the first marker is a file, and each file knows the line it starts after", () => {
  expect(splitTxtar("a\nb\n-- go.mod --\nc\n-- x/y.go --\n", "main.go")).toEqual([
    { name: "main.go", text: "a\nb\n", offset: 0 },
    { name: "go.mod", text: "c\n", offset: 3 },
    { name: "x/y.go", text: "", offset: 5 },
  ]);
});

test("an archive that starts with a marker has no unnamed file", () => {
  expect(splitTxtar("-- a.go --\nx\n", "main.go").map(({ name }) => name)).toEqual(["a.go"]);
});

test("splitting and joining gives back any archive", () => {
  const line = fc.constantFrom("x := 1\n", "\n", "-- a.go --\n", "-- b/c.go --\n", "--x--\n", "i-- --\n");
  const property = fc.property(fc.array(line), (lines) => {
    const archive = `package main\n${lines.join("")}`;
    expect(joinTxtar(splitTxtar(archive, "main.go"))).toBe(archive);
  });
  fc.assert(property, { seed: 1 });
});
