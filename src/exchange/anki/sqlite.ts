import { readFileSync } from "node:fs";
import type { Database } from "sql.js";
// The build for Node reads `__dirname`, which a bundle lacks. This one runs the same WebAssembly.
import initSqlJs from "sql.js/dist/sql-wasm-browser.js";
import { packagePath } from "../../system/folders.ts";

/** Lends a database held in memory: a copy of `bytes`, or an empty one. */
export async function withDatabase<T>(bytes: Uint8Array | undefined, use: (database: Database) => T): Promise<T> {
  const wasm = new Uint8Array(readFileSync(packagePath("dist", "sql-wasm.wasm")));
  const sqlite = await initSqlJs({ wasmBinary: wasm.buffer });
  const database = new sqlite.Database(bytes);
  try {
    return use(database);
  } finally {
    database.close();
  }
}

/** The rows of a query, one at a time, for a table too large to hold twice. */
export function* eachRow<Row extends unknown[]>(database: Database, query: string): Generator<Row> {
  const statement = database.prepare(query);
  try {
    while (statement.step()) yield statement.get() as Row;
  } finally {
    statement.free();
  }
}

/** The rows of a query, as tuples. */
export function select<Row extends unknown[]>(database: Database, query: string): Row[] {
  return (database.exec(query)[0]?.values ?? []) as Row[];
}
