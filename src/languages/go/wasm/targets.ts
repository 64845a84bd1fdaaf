/** Go compiles for any platform on any other, so the compiler's answer can be Linux's wherever doesit runs. */
export const LINUX = { GOOS: "linux", GOARCH: "amd64" };

/** Before Go 1.26 only `satconv` makes a float's conversion the one instruction that a tripwire replaces. */
export const WASM = { GOOS: "wasip1", GOARCH: "wasm", GOWASM: "satconv" };
