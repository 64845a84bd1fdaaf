import type { Shipped } from "../shipping.ts";

export const shipped: Shipped = {
  files: { "tree-sitter-typescript.wasm": "node_modules/tree-sitter-typescript/tree-sitter-typescript.wasm" },
  scripts: {
    "node-runner.cjs": "src/languages/javascript/runner/index.ts",
    "prettier.cjs": "src/languages/javascript/formatter.ts",
  },
};
