/** The names that a program may meet without declaring them. */

function setOf(names: string): Set<string> {
  return new Set(names.split(/\s+/));
}

export const STANDARD: Set<string> =
  setOf(`AggregateError Array ArrayBuffer BigInt Boolean DataView Date Error EvalError
  Float32Array Float64Array Function Infinity Int8Array Int16Array Int32Array Intl JSON Map Math NaN Number Object Promise
  Proxy RangeError ReferenceError Reflect RegExp Set String Symbol SyntaxError TypeError URIError Uint8Array Uint16Array
  Uint32Array WeakMap WeakSet arguments clearInterval clearTimeout console decodeURI decodeURIComponent encodeURI
  encodeURIComponent eval globalThis isFinite isNaN parseFloat parseInt queueMicrotask setInterval setTimeout
  structuredClone undefined`);

export const OF_BROWSERS: Set<string> = setOf(`window document navigator location history screen alert confirm prompt
  localStorage sessionStorage indexedDB XMLHttpRequest WebSocket Worker requestAnimationFrame requestIdleCallback
  getComputedStyle addEventListener customElements MutationObserver IntersectionObserver DOMParser FileReader
  HTMLElement HTMLDivElement HTMLInputElement Window Document MouseEvent`);

/** They reach outside the program, or answer by the state of the machine. */
export const OF_THE_WORLD: Set<string> = setOf(`fetch crypto performance WeakRef FinalizationRegistry Atomics
  MessageChannel BroadcastChannel AbortSignal Blob __dirname __filename`);

/** Node's modules that only compute. */
export const PURE_MODULES: Set<string> = setOf(`assert assert/strict buffer events querystring string_decoder timers
  timers/promises url util util/types`);
