import { describe, expect, test } from "vitest";
import { wasmSandbox } from "../../src/languages/go/wasm/sandbox.ts";
import { hasGo } from "../support/needs.ts";
import { sharedProject } from "./projects.ts";

const FILES = {
  "shop/go.mod": `module acme.test/shop\n\ngo 1.21\n\nrequire acme.test/units v0.0.0\n\nreplace acme.test/units => ../units\n`,
  "units/go.mod": "module acme.test/units\n\ngo 1.21\n",
  "units/units.go": `package units
import "os"
var verbose = os.Getenv("UNITS_VERBOSE")
// Dozen is twelve.
func Dozen() int { return 12 }
`,
  "units/internal/raw/raw.go": "package raw\nconst N = 1\n",
  "shop/internal/cart/cart.go": `package cart
import "acme.test/units"

// Token opens the till.
const Token = "s3cret"

// A Cart holds eggs.
type Cart struct {
	// Eggs may be negative.
	Eggs int
	Note string // Never printed.
	pin  int
}

// New starts with a box
// of eggs.
//
//	cart.New()
func New() *Cart { return &Cart{Eggs: units.Dozen()} }

// With leaves the cart as it was.
func (c Cart) With(n int) Cart { c.Eggs += n; return c }

// Clear is not called.
func (c *Cart) Clear() {}
`,
  "shop/go-sign/sign.go": `package sign
import "embed"
//go:embed texts
var texts embed.FS
func Text() string { b, _ := texts.ReadFile("texts/open.txt"); return string(b) }
func nothing()
func Idle() { nothing() }
`,
  "shop/go-sign/idle.s": "TEXT ·nothing(SB),0,$0-0\n\tRET\n",
  "shop/go-sign/texts/open.txt": "open",
  "shop/world/world.go": `package world
import ("math/rand"; "os"; "sync"; "time")
var started = time.Now()
var region = os.Getenv("REGION")
var place = []string{region}
type Shop struct{}
func (Shop) String() string { return place[0] }
func IsFuture() bool { return time.Now().Year() > 3000 }
func IsLucky() bool { return rand.Intn(1e9) == 0 }
func IsStaging() bool { return os.Getenv("STAGE") == "staging" }
func IsSetUp() bool { _, err := os.Stat("shop.conf"); return err == nil }
func HasArguments() bool { return len(os.Args) > 1 }
func AnyKey() string { for key := range map[string]int{"a": 1, "b": 2} { return key }; return "" }
func Count(isGuarded bool) (n int) {
	var all sync.WaitGroup
	var lock sync.Mutex
	for i := 0; i < 2; i++ {
		all.Add(1)
		go func() {
			defer all.Done()
			if isGuarded { lock.Lock(); defer lock.Unlock() }
			n++
		}()
	}
	all.Wait()
	return n
}
`,
  "shop/broken/broken.go": "package broken\n\nvar N int = `one`\n",
};

async function programOf(judge, body, header = "") {
  const { languageVersion } = await judge.toolchain("go");
  return judge.format({ language: "go", languageVersion, code: `package main\n${header}\nfunc main() { ${body} }\n` });
}

const verdictOf = async (judge, ...parts) => judge.verdict(await programOf(judge, ...parts), "prints");

describe.skipIf(!hasGo)("a Go module", async () => {
  const { judge } = await sharedProject(FILES, "shop");

  test.concurrent.each([
    ["an internal package, and through it a dependency", "print(cart.New().With(1).Eggs)", "13"],
    ["a dependency that reads a setting as it starts", "print(units.Dozen())", "12"],
    [
      "a package with assembly, embedded files and another name than its folder",
      "sign.Idle(); print(sign.Text())",
      "open",
    ],
    ["the module's language version", "var f func(); for i := 0; i < 1; i++ { f = func() { print(i) } }; f()", "1"],
    ["goroutines that the project synchronises", "print(world.Count(true))", "2"],
  ])("a program may use %s", async (_, body, output) => {
    expect(await verdictOf(judge, body)).toEqual({ type: "prints", output });
  });

  test.concurrent.each([
    ["IsFuture()", "reads the clock, in world.IsFuture"],
    ["IsLucky()", "uses random numbers, in world.IsLucky"],
    ["IsStaging()", "depends on its environment, in world.IsStaging"],
    ["IsSetUp()", "uses files, in world.IsSetUp"],
    ["Shop{}.String()", "depends on its environment, at acme.test/shop/world/world.go:4"],
    ["HasArguments()", "prints something different"],
    ["AnyKey()", "prints something different"],
    ["Count(false)", "prints something different"],
  ])("%s is refused for what it hides", async (call, detail) => {
    expect((await verdictOf(judge, `print(world.${call})`)).detail).toContain(detail);
  });

  test.concurrent.each([
    ["acme.test/units/internal/raw", "imports the internal package"],
    ["acme.test/shop/nothing", "which the project does not have"],
    ["other.test/lib", "`go get other.test/lib` adds it"],
    ["../units", "which the project does not have"],
  ])("an import of %s is refused", async (path, detail) => {
    expect((await verdictOf(judge, "", `import _ "${path}"`)).detail).toContain(detail);
  });

  test.concurrent("a package that does not build is the project's fault, and no answer", async () => {
    await expect(verdictOf(judge, "print(broken.N)")).rejects.toThrow(/does not build.*broken\/broken\.go:3/);
  });

  test.concurrent("declarations show what is used, without bodies, strings or private fields", async () => {
    expect(
      await judge.declarationsOf(await programOf(judge, "print(cart.New().With(1).Eggs, len(cart.Token))")),
    ).toEqual([
      { signature: "func New() *Cart", doc: "New starts with a box of eggs." },
      { signature: "func (c Cart) With(n int) Cart", doc: "With leaves the cart as it was." },
      {
        signature: "type Cart struct {\n\tEggs int\n\tNote string\n\t// and unexported ones\n}",
        doc: "A Cart holds eggs.\n\n`Eggs`: Eggs may be negative.",
      },
      { signature: "const Token = …", doc: "Token opens the till." },
    ]);
  });
});

describe.skipIf(!hasGo)("a Go workspace, with no bubblewrap", async () => {
  const files = { ...FILES, "go.work": "go 1.22\n\nuse (\n\t./shop\n\t./units\n)\n" };
  const { judge } = await sharedProject(files, ".", wasmSandbox);

  test.concurrent("a program may use the internal packages of every module", async () => {
    expect(await verdictOf(judge, "print(cart.New().Eggs + raw.N)")).toEqual({ type: "prints", output: "13" });
  });

  test.concurrent("the project's code is watched there too", async () => {
    expect((await verdictOf(judge, "print(world.IsFuture())")).detail).toContain("reads the clock");
  });
});

describe.skipIf(!hasGo)("a Go module whose dependency is not downloaded", async () => {
  const sum = "h1:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=";
  const { judge } = await sharedProject(
    {
      "go.mod": "module acme.test/shop\n\ngo 1.21\n\nrequire absent.test/lib v1.0.0\n",
      "go.sum": `absent.test/lib v1.0.0 ${sum}\nabsent.test/lib v1.0.0/go.mod ${sum}\n`,
      "shop.go": 'package shop\n\nimport "absent.test/lib"\n\nvar N = lib.N\n',
    },
    ".",
  );

  test.concurrent("the error gives the command that fetches it", async () => {
    await expect(verdictOf(judge, "print(shop.N)")).rejects.toThrow(/absent\.test\/lib: .*`go mod download`/);
  });
});
