/** A thread often says what to do without saying why, so a found card also states the rule, in our own words. */
import type { Rules } from "../language.ts";

export const RUST_RULES: Rules = {
  errors: [
    [
      /^E0382/,
      "Assigning or passing a value that is not `Copy` moves it, and the old name can't be used until it is given a new value.",
    ],
    [
      /^E0(499|502)/,
      "While a mutable borrow is still to be used, no other borrow of the same place may be. A borrow lasts until its last use.",
    ],
    [/^E0(505|506)/, "A value can't be moved or assigned to while a borrow of it is still to be used."],
    [
      /^E0(507|508)/,
      "A value that is not `Copy` can't be moved out from behind a reference or an index. Borrow it, clone it or swap it out.",
    ],
    [
      /^E0(515|597|716)/,
      "A reference must not outlive what it refers to. Locals are dropped at the end of their block, and most temporaries at the end of their statement.",
    ],
    [
      /^E0106/,
      "A reference in a struct needs a named lifetime. So does one in a result, unless it can only come from `&self` or from a single parameter.",
    ],
    [/^E0262/, "`'static` is a particular lifetime, so it can't be declared as a parameter."],
    [/^E0(384|594|596)/, "Changing a value needs a `mut` binding or a `&mut` reference."],
    [/^E0373/, "A closure borrows what it captures where it can. One that may outlive those variables needs `move`."],
    [/^E0004/, "A `match` must cover every value. Arms with guards do not count toward that."],
    [/^E0277/, "A type can be used only where it implements the traits that are asked of it."],
    [
      /^E0308/,
      "Types must match, apart from a few coercions such as `&String` to `&str`. Numbers are never converted for you.",
    ],
  ],
  behaviours: [
    [
      /impl Drop for/,
      "Variables are dropped in reverse order at the end of their block, and a struct's fields in order. A moved value is dropped by its new owner.",
    ],
    [
      /\.(map|filter|inspect)\(/,
      "Iterator adapters do nothing until something consumes them, and then take one item at a time.",
    ],
  ],
};
