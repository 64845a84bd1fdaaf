import type { ReactElement } from "react";
import { type Line, span, widthOf } from "../layout/line.ts";
import type { Binding } from "../screen.ts";
import { Rows } from "./Rows.tsx";

function hintOf({ keys, label, hint }: Binding): Line {
  return [span(label ?? keys[0] ?? "", "accent"), span(` ${hint}  `, "dim")];
}

/** As many hints as fit. The way out, and the last one, which leads to the rest, always do. */
export function KeyBar({ bindings, width }: { bindings: Binding[]; width: number }): ReactElement {
  const shown = bindings.filter(({ hint }) => hint);
  const isSpare = (binding: Binding): boolean => binding !== shown.at(-1) && binding.keys[0] !== "q";
  while (shown.some(isSpare) && widthOf(shown.flatMap(hintOf)) > width) shown.splice(shown.findLastIndex(isSpare), 1);
  return <Rows lines={[shown.flatMap(hintOf)]} />;
}
