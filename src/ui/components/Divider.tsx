import type { ReactElement } from "react";
import { span, truncate, widthOf } from "../layout/line.ts";
import { Rows } from "./Rows.tsx";

interface DividerProps {
  /** How many lines of the body are out of view. */
  above: number;
  below: number;
  remark?: string;
  width: number;
}

/** The rule under the body. It says what is out of view, and carries passing remarks. */
export function Divider({ above, below, remark, width }: DividerProps): ReactElement {
  const more = [above > 0 && `↑ ${above} more`, below > 0 && `↓ ${below} more`].filter(Boolean).join("  ");
  const right = more ? [span(` ${more}`, "accent")] : [];
  const left = remark ? truncate([span(`${remark} `, "accent")], width - widthOf(right)) : [];
  return <Rows lines={[[...left, span("─".repeat(width - widthOf([...left, ...right])), "dim"), ...right]]} />;
}
