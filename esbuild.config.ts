/** Builds dist/: the launcher, what the languages ship and a bundle per command. Name commands to build only those. */
import { createHash } from "node:crypto";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, resolve } from "node:path";
import { promisify } from "node:util";
import { build, type Plugin } from "esbuild";
import type { Shipped } from "./src/languages/shipping.ts";

const WASM = ["web-tree-sitter/web-tree-sitter.wasm", "sql.js/dist/sql-wasm.wasm"];

/** What each language's shipped.ts says that it needs. */
const SHIPPED: Shipped[] = await Promise.all(
  readdirSync("src/languages")
    .map((folder) => `./src/languages/${folder}/shipped.ts`)
    .filter((file) => existsSync(file))
    .map(async (file) => (await import(file)).shipped),
);

/** Parts of libraries that only options we never set can reach: Ink's devtools, conf's schemas and migrations. */
const UNUSED: Record<string, string> = {
  "react-devtools-core": "export default {}",
  ws: "export default {}",
  "ajv/dist/2020.js": "export const Ajv2020 = undefined",
  "ajv-formats": "export default {}",
  semver: "export default {}",
};

/** Slow to load, and imported by libraries that seldom call them. */
const ON_FIRST_USE = ["assert", "child_process", "crypto"];

function builtinValue(name: string): string {
  const loaded = `__host.require("node:${name}")`;
  if (name === "process") return "globalThis.process";
  if (!ON_FIRST_USE.includes(name)) return loaded;
  return `new Proxy(() => {}, { get: (_, key) => ${loaded}[key], apply: (_, __, values) => ${loaded}(...values) })`;
}

/** One of Node's modules, as exports of which only those in use are ever fetched. */
function builtinModule(name: string): string {
  const members = Object.getOwnPropertyDescriptors(createRequire(import.meta.url)(`node:${name}`));
  const exports = Object.entries(members).flatMap(([key, { value, enumerable }]) => {
    if (!enumerable || !/^[a-z]\w*$/i.test(key)) return [];
    const member = `__host.require("node:${name}").${key}`;
    // A wrapper would do for neither a class nor a function that `promisify` treats specially.
    const waits =
      ON_FIRST_USE.includes(name) && typeof value === "function" && /^[a-z]/.test(key) && !value[promisify.custom];
    const held = waits ? `(...values) => ${member}(...values)` : `/* @__PURE__ */ (() => ${member})()`;
    return `const _${key} = ${held}; export { _${key} as ${key} };`;
  });
  return `${exports.join("")} export default /* @__PURE__ */ (() => ${builtinValue(name)})();`;
}

const CANVAS = "./src/ui/components/Canvas.tsx";

/** React and Ink are a bundle of their own, which the screens load once their first frame is shown. */
const separateCanvas: Plugin = {
  name: "separate-canvas",
  setup(bundler): void {
    bundler.onResolve({ filter: /\/Canvas\.tsx$/ }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path, namespace: "canvas" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "canvas" }, () => ({
      contents: 'export const openCanvas = await __host.load("canvas")',
    }));
  },
};

/** Leaves no import statement in a bundle, so that the launcher can run it as a script with V8's code cache. */
const selfContained: Plugin = {
  name: "self-contained",
  setup(bundler): void {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      const namespace = kind === "require-call" ? "required" : "builtin";
      if (isBuiltin(path)) return { path: path.replace(/^node:/, ""), namespace, sideEffects: false };
      return Object.hasOwn(UNUSED, path) ? { path, namespace: "unused" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({ contents: builtinModule(path) }));
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = ${builtinValue(path)}`,
    }));
    bundler.onLoad({ filter: /./, namespace: "unused" }, ({ path }) => ({ contents: UNUSED[path] }));
  },
};

/** Gives libraries the shortcuts of src/text/narrow.ts, and loads string-width only for text that needs it. */
const narrowText: Plugin = {
  name: "narrow-text",
  setup(bundler): void {
    const shortcuts = JSON.stringify(resolve("src/text/narrow.ts"));
    bundler.onResolve({ filter: /^string-width$/ }, ({ path, namespace }) =>
      namespace === "narrow" ? undefined : { path, namespace: "narrow" },
    );
    bundler.onLoad({ filter: /./, namespace: "narrow" }, () => ({
      contents: `import { narrowWidth } from ${shortcuts};
        export default (text, options) => narrowWidth(text) ?? require("string-width").default(text, options);`,
      resolveDir: ".",
    }));
    bundler.onLoad({ filter: /node_modules.(@alcalzone.ansi-tokenize|slice-ansi|wrap-ansi).*\.js$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8").replaceAll("new Intl.Segmenter(", "new NarrowSegmenter(");
      return { contents: `import { NarrowSegmenter } from ${shortcuts};${source}` };
    });
  },
};

/** Vitest's `import.meta.glob`, in the one form that finds a language's rules, so that a new rule is listed nowhere. */
const globImports: Plugin = {
  name: "glob-imports",
  setup(bundler): void {
    bundler.onLoad({ filter: /src.languages.rules.index\.ts$/ }, ({ path }) => {
      const files = readdirSync("src/languages", { recursive: true, encoding: "utf8" })
        .map((file) => `../${file.replaceAll("\\", "/")}`)
        .filter((file) => /^\.\.\/[^/]+\/rules\/[^/]+\/[^/]+\.ts$/.test(file))
        .map((file) => JSON.stringify(file));
      const imports = files.map((file, index) => `import * as rule${index} from ${file};`).join("");
      const modules = `{${files.map((file, index) => `${file}: rule${index}`).join()}}`;
      const source = readFileSync(path, "utf8").replace(/import\.meta\.glob.*?eager: true \}\)/, modules);
      return { contents: imports + source, loader: "ts" };
    });
  },
};

async function bundle(name: string, source: string, entry = "run"): Promise<void> {
  const { outputFiles } = await build({
    stdin: { contents: `export {}; import { ${entry} } from "${source}"; __host.run = ${entry};`, resolveDir: "." },
    bundle: true,
    write: false,
    platform: "node",
    format: "esm",
    target: "node20",
    minify: true,
    legalComments: "eof",
    define: {
      "import.meta.url": "__host.url",
      "process.env.NODE_ENV": '"production"',
      // Given the chance, Ink's layout engine loads Node's whole HTTP client to read its own inlined WebAssembly.
      fetch: "undefined",
    },
    plugins: [selfContained, separateCanvas, narrowText, globImports],
  });
  const body = outputFiles.map((file) => file.text).join("");
  const digest = createHash("sha256").update(body).digest("hex").slice(0, 16);
  writeFileSync(`dist/${name}.tmp`, `//${digest}\n(async function(__host){"use strict";${body}\n})`);
  renameSync(`dist/${name}.tmp`, `dist/${name}.js`);
}

const only = process.argv.slice(2);
if (only.length === 0) rmSync("dist", { recursive: true, force: true });
mkdirSync("dist", { recursive: true });
for (const file of WASM) copyFileSync(`node_modules/${file}`, `dist/${basename(file)}`);
for (const [to, from] of SHIPPED.flatMap(({ files }) => Object.entries(files))) {
  cpSync(from, `dist/${to}`, { recursive: true });
}

const commands = readdirSync("src/cli/commands").map((file) => basename(file, ".ts"));
await Promise.all([
  build({
    entryPoints: ["src/cli/launch.ts"],
    outfile: "dist/launch.cjs",
    bundle: true,
    platform: "node",
    define: { "import.meta.url": "undefined" },
  }),
  ...SHIPPED.flatMap(({ scripts = {} }) => Object.entries(scripts)).map(([to, from]) =>
    build({
      entryPoints: [from],
      outfile: `dist/${to}`,
      bundle: true,
      platform: "node",
      target: "node20",
      minifyWhitespace: true,
    }),
  ),
  bundle("canvas", CANVAS, "openCanvas"),
  bundle("program", "./src/cli/program.ts"),
  ...(only.length > 0 ? only : commands).map((name) => bundle(name, `./src/cli/commands/${name}.ts`)),
]);
