import type { Shipped } from "../shipping.ts";

export const shipped: Shipped = {
  files: {
    "tree-sitter-python.wasm": "node_modules/tree-sitter-python/tree-sitter-python.wasm",
    "ruff_fmt_bg.wasm": "node_modules/@wasm-fmt/ruff_fmt/ruff_fmt_bg.wasm",
    python: "src/languages/python/runner",
  },
};
