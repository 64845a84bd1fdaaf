/** Which type an error says has no size. */

import type { Fault } from "../../language.ts";
import { namesIn } from "./fault-details.ts";

export const UNSIZED = /the size for values of type `(str`|\[|\(?dyn )/;

/** The type as a program would write it: `dyn Toy` for `(dyn Toy + 'static)`. */
export function unsizedIn(fault: Fault | undefined): string | undefined {
  return fault && UNSIZED.test(fault.message) ? namesIn(fault)[0]?.replace(/^\((.*) \+ 'static\)$/, "$1") : undefined;
}
