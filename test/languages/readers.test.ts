import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.ts";

const go = await LANGUAGES.go.openReader();
const rust = await LANGUAGES.rust.openReader();

function completed(reader, code, others = []) {
  const neighbours = others.map((other) => reader.sketch(other));
  return reader.assemble(reader.sketch(code), { languageVersion: "1.26", neighbours, keepUnused: false });
}

describe("completing Go", () => {
  test("statements go into main, declarations stay outside, and imports follow use", () => {
    expect(completed(go, 'import "os"\ntype id int\nfmt.Println(id(1))')).toBe(
      'package main\n\nimport "fmt"\n\ntype id int\n\nfunc main() {\n\tfmt.Println(id(1))\n}\n',
    );
  });

  test("a variable that hides a package's name brings no import", () => {
    expect(completed(go, "list := order{}\nprint(list.n)")).not.toContain("import");
  });

  test.each([
    ["a := 1\na = 2", ["a"]],
    ["p := new(1 + 2)\nprint(*p)", []],
    ["a, b := pair()\nprint(a)", ["b"]],
    ["for i, v := range s {\nprint(v)\n}", ["i"]],
    ["func f(s []int) int {\nn, s := s[0], s[1:]\nreturn n\n}", []],
  ])("%j has these unused variables quieted: %j", (code, names) => {
    expect([...completed(go, code).matchAll(/_ = (\w+)/g)].map(([, name]) => name)).toEqual(names);
  });

  test("a conversion that stands alone is given a use, and a call is not", () => {
    expect(completed(go, "type id int\n[]byte(s)\nid(1)\nrun(1)\nshow[int](1)\nfmt.Println(~2)")).toContain(
      "\t_ = []byte(s)\n\t_ = id(1)\n\trun(1)\n\tshow[int](1)\n\tfmt.Println(~2)",
    );
  });

  test("a package from another block is joined as txtar", () => {
    const code = completed(go, "print(cart.Size)", ["package cart\nconst Size = 2"]);
    expect(code).toMatch(/import "example\/cart"[\s\S]*-- go.mod --[\s\S]*-- cart\/cart.go --\npackage cart/);
  });

  test("new with an expression parses", () => {
    expect([go.parses("p := new(1 + 2)"), go.parses("p := new(1 +")]).toEqual([true, false]);
  });

  test("comments are told from strings that look like them", () => {
    const { bare, comments } = go.scan('s := "a // b" // c');
    expect([bare.trim(), comments]).toEqual(['s := "a // b"', [{ text: "c", row: 0, alone: false }]]);
  });
});

test("a Rust fragment gains main and the standard names it uses", () => {
  expect(completed(rust, "struct Id(u8);\nlet m: HashMap<u8, Id> = HashMap::new();")).toBe(
    "use std::collections::HashMap;\n\nstruct Id(u8);\n\nfn main() {\n    let m: HashMap<u8, Id> = HashMap::new();\n}\n",
  );
});

test.each([
  ["go", go],
  ["rust", rust],
])("scanning any %s keeps every character in its place, and any of it can be put together", (_, reader) => {
  const token = fc.constantFrom(..."{ } ( ) \" ' ` // /* */ \n x := ; func fn main let é 😀 ... #".split(" "), " ");
  const property = fc.property(fc.array(token, { maxLength: 30 }), (tokens) => {
    const code = tokens.join("");
    const { bare, masked } = reader.scan(code);
    expect([bare.length, masked.length]).toEqual([code.length, code.length]);
    expect(completed(reader, bare)).toContain("main");
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe("hazards", () => {
  const BUMP = "func bump(p *int) int { *p++; return *p }\n";
  const hazardOf = (body) => go.hazardOf(go.completeLesson(`${BUMP}func main() {\n${body}\n}\n`));

  test.each([
    ["x := 1\nfmt.Println(x, bump(&x))", "order of evaluation"],
    ["x := 1\nnext := func() int { x++; return x }\nprint(x + next())", "order of evaluation"],
    ["x := 1\np := &x\nfmt.Println(*p, bump(p))", "order of evaluation"],
    ["x := 1\np := &x\nfmt.Println(*p, bump(&x))", "order of evaluation"],
    ["x := 1\np := &x\nfmt.Println(x, bump(p))", "order of evaluation"],
    ["s := append([]int{1}, 2)\nprint(cap(s))", "grows"],
    ["s = append(s, 1)\na := append(s, 2)\nb := append(s, 3)\nprint(a[1], b[1])", "grows"],
    ['x := 1\nfmt.Printf("%p", &x)', "address"],
    ['go fmt.Println("a")', "timing"],
    ['go fmt.Println("a")\ntime.Sleep(time.Second)', "timing"],
    ["for i := range 2 {\ngo func() { c <- i }()\n}\nprint(<-c)", "timing"],
    ["print(rand.Intn(3))", "random"],
    ["print(time.Now().Year())", "clock"],
    ["var n int\nfmt.Scan(&n)", "stdin"],
    ['os.ReadFile("a")', "files"],
    ["print(len(os.Args))", "environment"],
    ["print(math.Sin(2))", "arithmetic"],
    ["for k := range map[int]int{} { print(k) }", "order of a map"],
  ])("Go: %j is caught for %s", (body, detail) => {
    expect(hazardOf(body)?.detail).toContain(detail);
  });

  test.each([
    "x := 1\nfmt.Println(bump(&x), bump(&x))",
    "x := 1\ny := x\nfmt.Println(y, bump(&x))",
    "s := make([]int, 0, 4)\ns = append(s, 1)\na := append(s, 2)\nprint(a[1])",
    'fmt.Fprintln(os.Stdout, "time.Now()")',
  ])("Go: %j is settled by the language", (body) => {
    expect(hazardOf(body)).toBeUndefined();
  });

  test("Go: one goroutine that is waited for is only a suspect", () => {
    expect(hazardOf("c := make(chan int)\ngo func() { c <- 1 }()\nprint(<-c)")?.kind).toBe("suspect");
  });

  test.each([
    ["std::env::args();", "outside"],
    ['#[cfg(target_arch = "x86_64")]\nlet n = 1;', "outside"],
    ['println!("{:p}", &1);', "unknowable"],
    ['thread::spawn(|| println!("a"));', "suspect"],
    ["let m: HashMap<u8, u8>;", "suspect"],
    ['println!("env::args");', undefined],
  ])("Rust: %j is %s", (body, kind) => {
    expect(rust.hazardOf(`fn main() {\n${body}\n}`)?.kind).toBe(kind);
  });
});
