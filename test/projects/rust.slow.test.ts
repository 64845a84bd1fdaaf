import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { has, hasRust } from "../support/needs.ts";
import { sharedProject } from "./projects.ts";

const hasCargo = hasRust && has("cargo", "--version");
const manifest = (name, rest = "") => `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n${rest}`;

const FILES = {
  "Cargo.toml": '[workspace]\nresolver = "2"\nmembers = ["shop"]\nexclude = ["vendor", "probe"]\n',
  "rust-toolchain.toml": '[toolchain]\npath = "/nowhere"\n',
  ".env": "TOKEN=s3cret",
  ".cargo/config.toml": `[build]\nrustc-wrapper = "/nowhere"\n[source.crates-io]\nreplace-with = "here"\n[source.here]\ndirectory = "vendor"\n`,
  "vendor/units/Cargo.toml": manifest("egg-units"),
  "vendor/units/.cargo-checksum.json": '{"files":{".gitignore":"00"},"package":"00"}',
  "vendor/units/src/lib.rs": "/// Twelve.\npub fn dozen() -> u32 { 12 }\n",
  "probe/Cargo.toml": manifest("probe"),
  "probe/src/lib.rs": "pub const ONE: u8 = 1;\n",
  "shop/Cargo.toml": manifest(
    "egg-shop",
    '[dependencies]\nunits = { package = "egg-units", version = "1" }\n[dev-dependencies]\nprobe = { path = "../probe" }\n',
  ),
  "shop/build.rs": `fn main() {
    std::fs::write("built", "").unwrap();
    println!("cargo:rustc-env=FOUND={}", std::fs::read_to_string("../.env").unwrap_or_default());
}`,
  "shop/src/lib.rs": `
pub const FOUND: &str = env!("FOUND");
/// Opens the till.
pub const TOKEN: &str = "s3cret";

/// Holds eggs.
#[derive(Clone)]
pub struct Cart { pub eggs: u32, pin: u32 }

impl Cart {
    /// Starts with a box of [\`units::dozen\`].
    ///
    /// # Examples
    ///
    /// \`\`\`
    /// assert_eq!(egg_shop::Cart::new().eggs, 12);
    /// \`\`\`
    pub fn new() -> Self { Cart { eggs: units::dozen(), pin: 0 } }
    /// Uses the cart up.
    pub fn take(self, eggs: u32) -> u32 { self.eggs.checked_sub(eggs).expect("too many") }
    pub fn clear(&mut self) {}
}

pub fn is_past() -> bool { std::time::SystemTime::now() < std::time::UNIX_EPOCH }
pub fn is_staging() -> bool { std::env::var("STAGE").is_ok() }
pub fn is_set_up() -> bool { std::path::Path::new("shop.conf").exists() }
pub fn has_arguments() -> bool { std::env::args().len() > 1 }
pub fn in_background() -> u8 { std::thread::spawn(|| 1).join().unwrap() }
pub fn any_key() -> u8 { *std::collections::HashSet::from([1, 2]).iter().next().unwrap() }
pub fn key_count() -> usize { std::collections::HashSet::from([1, 2]).len() }
pub fn folder() -> &'static str { env!("CARGO_MANIFEST_DIR") }
`,
};

async function programOf(judge, body) {
  const { languageVersion } = await judge.toolchain("rust");
  return judge.format({ language: "rust", languageVersion, code: `fn main() { ${body} }\n` });
}

const verdictOf = async (judge, body) => judge.verdict(await programOf(judge, body), "prints");
const printing = (value) => `print!("{}", ${value});`;

describe.skipIf(!hasCargo)("a Cargo workspace", async () => {
  const { judge, top } = await sharedProject(FILES, ".");

  test.concurrent.each([
    ["a member, its map and a dependency", "Cart::new().take(2) + units::dozen() + egg_shop::key_count() as u32", "24"],
    ["a dev-dependency", "probe::ONE", "1"],
  ])("a program may use %s", async (_, value, output) => {
    expect(await verdictOf(judge, printing(value))).toEqual({ type: "prints", output });
  });

  test.concurrent("a panic in the project, and a breach of its signatures, are answers", async () => {
    expect(await verdictOf(judge, "Cart::new().take(13);")).toMatchObject({ type: "panics", message: "too many" });
    const twice = await verdictOf(judge, "let cart = Cart::new(); cart.take(1); cart.take(1);");
    expect(twice).toMatchObject({ type: "compile-error", line: 6 });
  });

  test.concurrent("a build script sees no hidden file, and writes only to a copy", async () => {
    expect(await verdictOf(judge, printing("egg_shop::FOUND.len()"))).toEqual({ type: "prints", output: "0" });
    expect(readdirSync(join(top, "shop"))).toEqual(["Cargo.toml", "build.rs", "src"]);
    expect(existsSync(join(top, "Cargo.lock"))).toBe(false);
  });

  test.concurrent.each([
    ["is_past", "reads the clock"],
    ["is_staging", "depends on its environment"],
    ["is_set_up", "uses files"],
    ["in_background", "starts a thread"],
    ["has_arguments", "prints something different"],
    ["any_key", "prints something different"],
    ["folder", "where the project's files lie"],
  ])("%s is refused for what it hides", async (name, detail) => {
    expect((await verdictOf(judge, printing(`egg_shop::${name}()`))).detail).toContain(detail);
  });

  test.concurrent("a crate that the project lacks is no compile error", async () => {
    expect((await verdictOf(judge, "use absent::Thing;")).detail).toContain("`cargo add absent`");
  });

  test.concurrent("declarations show what is used, without bodies, strings, doctests or private fields", async () => {
    const program = await programOf(judge, "let clear = Cart::new().take(units::dozen()); egg_shop::TOKEN;");
    expect(await judge.declarationsOf(program)).toEqual([
      { signature: "impl Cart {\n    pub fn new() -> Self;\n}", doc: "Starts with a box of `units::dozen`." },
      { signature: "impl Cart {\n    pub fn take(self, eggs: u32) -> u32;\n}", doc: "Uses the cart up." },
      { signature: "pub fn dozen() -> u32", doc: "Twelve." },
      {
        signature: "#[derive(Clone)]\npub struct Cart {\n    pub eggs: u32,\n    // and private ones\n}",
        doc: "Holds eggs.",
      },
      { signature: "pub const TOKEN: &str = …", doc: "Opens the till." },
    ]);
  });
});

describe.skipIf(!hasCargo)("a package whose dependency is not downloaded", async () => {
  const files = { "Cargo.toml": manifest("shop", '[dependencies]\nnot-downloaded-here = "1"\n'), "src/lib.rs": "" };
  const { judge } = await sharedProject(files, ".");

  test.concurrent("the error gives the command that fetches it", async () => {
    await expect(verdictOf(judge, "")).rejects.toThrow(/not-downloaded-here.*`cargo fetch`/);
  });
});
