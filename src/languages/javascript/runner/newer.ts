/** On an older Node, a program that uses a newer part of the language would seem to throw. It is refused. */
import { refuse } from "./report.ts";

const ITERATOR: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const NEWER: [owner: object, names: string][] = [
  [globalThis, "Iterator Float16Array Temporal DisposableStack AsyncDisposableStack SuppressedError"],
  [Object, "groupBy"],
  [Map, "groupBy"],
  [Map.prototype, "getOrInsert getOrInsertComputed"],
  [Array, "fromAsync"],
  [Promise, "withResolvers try"],
  [RegExp, "escape"],
  [Error, "isError"],
  [Math, "f16round sumPrecise"],
  [JSON, "rawJSON"],
  [ArrayBuffer.prototype, "transfer"],
  [Set.prototype, "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom"],
  [ITERATOR, "map filter take drop flatMap reduce toArray forEach some every find"],
];

export function guardNewerFeatures(): void {
  for (const [owner, names] of NEWER) {
    for (const name of names.split(" ").filter((each) => !(each in owner))) {
      Object.defineProperty(owner, name, {
        configurable: true,
        get: (): never => refuse("unsupported", `uses ${name}, which is newer than Node ${process.versions.node}`),
        set(this: object, value: unknown): void {
          Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
        },
      });
    }
  }
}
