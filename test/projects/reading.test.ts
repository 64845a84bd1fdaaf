import { realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { goProjects } from "../../src/languages/go/project/index.ts";
import { npmProjects } from "../../src/languages/javascript/project/index.ts";
import { copyFiles, filesIn } from "../../src/languages/project-files.ts";
import { stretchesOf } from "../../src/languages/rust/project/doc-comments.ts";
import { printingAssertions } from "../../src/languages/rust/project/doctests.ts";
import { rustProjects } from "../../src/languages/rust/project/index.ts";
import { copyWorkspace } from "../../src/languages/rust/project/workspace.ts";
import { parserFor } from "../../src/languages/syntax.ts";
import { scratch } from "../support/command.ts";

const folderOf = (files) => realpathSync(scratch(files));

describe("the copy of a project", () => {
  test("has no hidden files, build output, decks, or links to those or to the outside", () => {
    const top = folderOf({
      "p/a.rs": "",
      "p/.env": "",
      "p/out/CACHEDIR.TAG": "",
      "p/node_modules/x.js": "",
      "p/team.deck.json": "",
      "private/key": "",
    });
    const links = { inside: "a.rs", env: ".env", up: "../private", key: "../private/key", loop: ".", dead: "none" };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(top, "p", name));
    expect(filesIn(join(top, "p"))).toEqual(["a.rs", "inside"]);
  });

  test("has a digest that follows its content and not its place", () => {
    const digestOf = (text) => copyFiles(folderOf({ "a.go": text }), ["a.go"], scratch());
    expect(digestOf("one")).toBe(digestOf("one"));
    expect(digestOf("one")).not.toBe(digestOf("two"));
  });

  const PACKAGE = '[package]\nname = "p"\n';
  test.each([
    ["a dependency by path", { "p/Cargo.toml": `${PACKAGE}[dependencies]\nq = { path = "../private" }` }],
    ["a patch", { "p/Cargo.toml": `${PACKAGE}[patch.crates-io]\nq = { path = "../private" }` }],
    ["a link", { "p/Cargo.toml": `${PACKAGE}[target.x.build-dependencies]\nq = { path = "link" }` }],
    ["a workspace's members", { "p/Cargo.toml": '[workspace]\nmembers = ["../private/*"]' }],
    ["a package's workspace", { "p/Cargo.toml": `${PACKAGE}workspace = "../private"` }],
    ["vendored sources", { "p/Cargo.toml": PACKAGE, "p/.cargo/config.toml": '[source.v]\ndirectory = "../private"' }],
  ])("follows %s out of its repository only if the user named it", (_, files) => {
    const top = folderOf({ ...files, "private/Cargo.toml": "" });
    const root = join(top, "p");
    symlinkSync("../private", join(root, "link"));
    expect(() => copyWorkspace({ root, boundary: root, folder: scratch() })).toThrow(/is outside .*--project/);
    const { folder } = copyWorkspace({ root, folder: folderOf() });
    expect(filesIn(join(folder, "source")).filter((file) => file.endsWith("Cargo.toml"))).toHaveLength(2);
  });
});

describe("Go's examples", () => {
  const LIBRARY = `package cart\n\n// Add puts eggs in.\nfunc (c *Cart) Add(n int) {}\n\ntype Cart struct{ Eggs int }\n`;
  const documentsOf = (test, dress = (text) => text) =>
    goProjects.documentsIn(
      folderOf({
        "go.mod": dress("module acme.test/shop\n"),
        "cart/cart.go": dress(LIBRARY),
        "cart/a_test.go": dress(test),
      }),
    );
  const INSIDE = `package cart
import ("fmt"; "testing")
func show(c Cart) { fmt.Println(c.Eggs) }
func unused() {}
func TestAdd(t *testing.T) {}
// Twice is fine.
func ExampleCart_Add_twice() {
	show(Cart{Eggs: 1})
	// Output: 1
}
`;

  test("one inside its package becomes a program with its helpers, explained by both doc comments", async () => {
    const { examples, library } = await documentsOf(INSIDE);
    expect(examples).toMatchObject([
      { file: "cart/a_test.go", line: 7, title: "cart.Cart.Add", doc: "Twice is fine.\n\nAdd puts eggs in." },
    ]);
    expect(examples[0].code).toBe(
      'package main\n\nimport (\n\t"acme.test/shop/cart"\n\t"fmt"\n)\n\nfunc show(c cart.Cart) { fmt.Println(c.Eggs) }\n\n' +
        "func main() {\n\tshow(cart.Cart{Eggs: 1})\n\t// Output: 1\n}\n",
    );
    expect(library).toHaveLength(2);
  });

  test("a doc comment keeps its lists of cases, and loses its code and the addresses of its links", async () => {
    const doc =
      "Sign is as in [math.Signbit] for a []int:\n\n\t-1 if low\n\t1 if high\n\nUse it so:\n\n\tSign(1)\n\n[math.Signbit]: https://go.dev";
    const { examples } = await documentsOf(`package cart\n${doc.replace(/^/gm, "// ")}\nfunc Example() {}\n`);
    expect(examples[0].doc).toBe("Sign is as in `math.Signbit` for a []int:\n\n- -1 if low\n- 1 if high");
  });

  test("a byte order mark and CRLF make no difference", async () => {
    const dressed = await documentsOf(INSIDE, (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`);
    expect(dressed.examples).toEqual((await documentsOf(INSIDE)).examples);
  });
});

describe("Rust's doctests", () => {
  test.each([
    ["assert_eq!(add(1, 2), 3);", 'println!("{:?}", add(1, 2));'],
    ['let v = f(); assert_eq!(Some("a".into()), v, "why");', 'let v = f(); println!("{:?}", v);'],
    ["assert_eq!(it.fold::<u8, _>(0, |a, b| a), 0);", 'println!("{:?}", it.fold::<u8, _>(0, |a, b| a));'],
    [
      `assert_eq!(a(), "${"a".repeat(50)}"); assert_eq!(b(), 1);`,
      `assert_eq!(a(), "${"a".repeat(50)}"); println!("{:?}", b());`,
    ],
    ["assert!(!is_odd(2));", 'println!("{}", is_odd(2));'],
    ["assert!(!a() && b());", 'println!("{}", !a() && b());'],
    ["let (a, b) = f(); assert_eq!(a, b);", "let (a, b) = f(); assert_eq!(a, b);"],
  ])("%s asks for what it asserted", async (code, asked) => {
    expect(printingAssertions(code, await parserFor("rust"))).toBe(asked);
  });

  test("each that rustdoc would run is an example, with what its comment says of it", async () => {
    const comment =
      "Adds up.\n\n# Examples\n\n```\n# let n = 1;\nf(n);\n```\n\nNot twice:\n\n```compile_fail\ng();\n```\n\n```ignore\nx\n```\n\n```text\ny\n```";
    const source = `impl Sum {\n${comment.replace(/^/gm, "/// ")}\n#[inline]\npub fn add() {}\n}\n`;
    const { examples } = await rustProjects.documentsIn(folderOf({ "Cargo.toml": "", "src/lib.rs": source }));
    expect(examples).toMatchObject([
      { line: 6, title: "Sum::add", code: "let n = 1;\nf(n);\n", doc: "Adds up.", labels: [] },
      { line: 13, code: "g();\n", doc: "Adds up.\n\nNot twice:", labels: ["compile_fail"] },
    ]);
  });

  test("every fence is found whole, whatever surrounds it", () => {
    const text = fc
      .array(fc.constantFrom("a", " ", "\n", "`", "# ", "[b]"), { maxLength: 12 })
      .map((bits) => bits.join("").replace(/``+/g, "`"));
    const property = fc.property(fc.array(fc.tuple(text, text), { maxLength: 4 }), (pairs) => {
      const doc = pairs.map(([prose, code]) => `${prose}\n\`\`\`\n${code}\n\`\`\`\n`).join("");
      expect(stretchesOf(doc).flatMap(({ fence }) => fence?.code ?? [])).toEqual(pairs.map(([, code]) => `${code}\n`));
    });
    fc.assert(property, { seed: 1 });
  });
});

const npm = npmProjects("js");

test.each([
  [goProjects, 'import (\n"fmt"\n"acme.test/shop/cart"\n)', "acme.test/shop/cart"],
  [goProjects, 'import "dep.test/lib"', "dep.test/lib"],
  [goProjects, 'import "acme.test/shopping"\nvar s = "acme.test/shop"', undefined],
  [rustProjects, "let c = egg_shop::Cart::new();", "egg_shop"],
  [rustProjects, "use serde::Serialize;", "serde"],
  [rustProjects, "mod egg_shop {}\negg_shop::f();", undefined],
  [npm, 'import { price } from "shop/money";', "shop"],
  [npm, "> const ms = require('ms')", "ms"],
  [npm, 'console.log("shop", "ms", Array.from("ms"));\nimport "shopping";', undefined],
])("an import is told to be the project's (%#)", (kind, code, imported) => {
  const root = folderOf({
    "go.mod": "module acme.test/shop\nrequire (\n\tdep.test/lib v1.0.0\n)\n",
    "Cargo.toml": '[package]\nname = "egg-shop"\n[dependencies]\nserde = "1"\n',
    "package.json": '{ "name": "shop", "dependencies": { "ms": "2" } }',
  });
  expect(kind.importOf(code, root)).toBe(imported);
});
