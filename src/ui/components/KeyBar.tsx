import type { ReactElement } from "react";
import { type Line, span, widthOf } from "../layout/line.ts";
import type { Binding } from "../screen.ts";
import { Rows } from "./Rows.tsx";

function hintOf({ keys, label, hint }: Binding): Line {
  return [span(label ?? keys[0] ?? "", "accent"), span(` ${hint}  `, "dim")];
}

/** As many hints as fit. The last, which leads to the rest, always does. */
export function KeyBar({ bindings, width }: { bindings: Binding[]; width: number }): ReactElement {
  const hints = bindings.filter(({ hint }) => hint).map(hintOf);
  while (hints.length > 1 && widthOf(hints.flat()) > width) hints.splice(-2, 1);
  return <Rows lines={[hints.flat()]} />;
}
