import type { Shipped } from "../shipping.ts";

export const shipped: Shipped = {
  files: { "tree-sitter-rust.wasm": "node_modules/tree-sitter-rust/tree-sitter-rust.wasm" },
};
