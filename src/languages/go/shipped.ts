import type { Shipped } from "../shipping.ts";

export const shipped: Shipped = {
  files: { "tree-sitter-go.wasm": "node_modules/tree-sitter-go/tree-sitter-go.wasm" },
  scripts: { "wasm-runner.cjs": "src/languages/go/wasm/runner.ts" },
};
