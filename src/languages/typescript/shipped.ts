import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Shipped } from "../shipping.ts";

/** The package that is named for TypeScript 6 only points to the one that holds it. */
const COMPILER = createRequire(createRequire(import.meta.url).resolve("@typescript/typescript6")).resolve(
  "@typescript/old",
);
const LIB = dirname(COMPILER);
const declarations = readdirSync(LIB).filter((name) => /^lib\.(es5|es20\d\d|decorators)\.(?!full)/.test(name));

export const shipped: Shipped = {
  files: {
    "typescript/typescript.cjs": COMPILER,
    ...Object.fromEntries(
      ["LICENSE.txt", "ThirdPartyNoticeText.txt"].map((name) => [`typescript/${name}`, join(LIB, "..", name)]),
    ),
    "typescript/package.json": join(LIB, "..", "package.json"),
    ...Object.fromEntries(declarations.map((name) => [`typescript/${name}`, join(LIB, name)])),
  },
  scripts: { "typescript/worker.cjs": "src/languages/typescript/worker.ts" },
};
