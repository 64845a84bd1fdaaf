/** Why WebAssembly's answer could be another than Linux's. Each is a clause that follows "it". */
export const DIFFERENCES = {
  address: "prints an address",
  allocation: "asks for a size that is out of range",
  conversion: "converts a float that is huge, or out of range, to an integer",
  files: "uses files or stdin",
  rounding: "uses a function of `math` whose last digit depends on the processor",
  size: "has more variables or code than fit there",
  stack: "overflows the stack",
  trap: "stops in a way that only WebAssembly does",
} as const;

export type Difference = keyof typeof DIFFERENCES;
