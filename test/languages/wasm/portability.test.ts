import { expect, test } from "vitest";
import { importedPaths } from "../../../src/languages/go/imports.ts";
import { platformTieIn, unportableName } from "../../../src/languages/go/wasm/portability.ts";
import { parserFor } from "../../../src/languages/syntax.ts";

const parse = await parserFor("go");
const tieIn = (imports, body) =>
  parse(`package main\nimport (${imports})\nfunc main() { ${body} }\n`, (root) =>
    platformTieIn(root, importedPaths(root)),
  );

test.each([
  ['"runtime"', "print(runtime.GOOS)", "uses runtime.GOOS"],
  ['r "runtime"', "print(r. GOARCH)", "uses runtime.GOARCH"],
  ['. "runtime"', "print(GOOS)", "imports runtime with a dot"],
  ['"runtime"', "var m runtime.MemStats", "uses runtime.MemStats"],
  ['"os"', "print(os.Getpagesize())", "uses os.Getpagesize"],
  ['"unsafe"', "_ = unsafe.Pointer(nil)", "uses unsafe.Pointer"],
  ['"math"', "print(math.Signbit(math.NaN()))", "uses math.Signbit"],
  ['"syscall"', "print(syscall.ENOENT)", "imports syscall"],
  ['"go/build"', "print(build.Default.GOOS)", "imports go/build"],
  ['"reflect"', "print(reflect.ValueOf(main).Pointer())", "reads an address"],
])("%s; %s is tied to its platform", (imports, body, tie) => {
  expect(tieIn(imports, body)).toContain(tie);
});

test.each([
  ['"runtime"', 'print("runtime.GOOS"); runtime.Goexit() /* runtime.GOARCH */'],
  ['"os"; "fmt"', "fmt.Fprint(os.Stderr, os.ErrNotExist); os.Exit(0)"],
  ['"unsafe"', "print(unsafe.Sizeof(1))"],
  ['"reflect"', "print(reflect.TypeOf(1).Kind() == reflect.Pointer)"],
])("%s; %s is the same everywhere", (imports, body) => {
  expect(tieIn(imports, body)).toBeUndefined();
});

test("a name that macOS or Windows would not give a file of its own is found", () => {
  const lists = [["main.go", "Main.go"], ["aux/a.go"], ["nul.go"], ["main.go", "console.go", "a/main.go"]];
  expect(lists.map(unportableName)).toEqual(["Main.go", "aux/a.go", "nul.go", undefined]);
});
