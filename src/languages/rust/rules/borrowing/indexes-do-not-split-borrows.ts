import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { clashesAt } from "../../lookups/loans.ts";

export const rule: Rule = {
  title: "Different indexes are not separate borrows",
  text: "The borrow checker tells fields apart, but not indexes: borrowing one element mutably conflicts with borrowing any other. `split_at_mut` gives separate borrows of two parts.",
  link: "https://doc.rust-lang.org/nomicon/borrow-splitting.html",
  terms: ["split_at_mut", "disjoint", "splitting borrows"],
  error: {
    codes: ["E0499", "E0502"],
    where(root, fault): boolean {
      const indexIn = (borrow: SyntaxNode | undefined): string | undefined => {
        const place = borrow?.type === "reference_expression" ? field(borrow, "value") : undefined;
        return place?.type === "index_expression" ? place.lastNamedChild?.text : undefined;
      };
      return clashesAt(root, fault).some(({ holder, statement }) => {
        const [one, other] = [indexIn(holder.value), indexIn(field(statement, "value"))];
        return one !== undefined && other !== undefined && one !== other;
      });
    },
  },
  example: "let mut ids = [1, 2];\nlet one = &mut ids[0];\nlet other = &mut ids[1];\n*one += *other;",
};
