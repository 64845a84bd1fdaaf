/** A thread often says what to do without saying why, so a found card also states the rule, in our own words. */
import type { Rules } from "../language.ts";

export const RUST_RULES: Rules = {
  errors: [
    [
      /^E0382/,
      "Assigning or passing a value that is not `Copy` moves it, and the old name can't be used until it is given a new value. A `&mut` passed where `&mut` is expected is reborrowed instead.",
    ],
    [
      /^E0(499|502)/,
      "A mutable borrow can't overlap any other borrow of the same place. A borrow lasts until its last use, which may be a destructor.",
    ],
    [/^E0(505|506)/, "A value can't be moved or assigned to while a borrow of it is still to be used."],
    [
      /^E0(507|508)/,
      "A value that is not `Copy` can't be moved out of a place that you don't own, such as one behind a reference, an `Rc` or an index. Borrow it, clone it or swap it out.",
    ],
    [
      /^E0(515|597|716)/,
      "A reference must not outlive what it refers to. Locals are dropped at the end of their block, and most temporaries at the end of their statement.",
    ],
    [
      /^E0106/,
      "A struct must name the lifetimes in its fields. A result may omit one only if there is `&self`, or exactly one lifetime among the parameters.",
    ],
    [
      /^E0392/,
      "Angle brackets after a struct's name declare new parameters, even one called `i32`, and each must be used by a field.",
    ],
    [/^E0262/, "`'static` is a particular lifetime, so it can't be declared as a parameter."],
    [
      /^E0(384|594|596)/,
      "Reassigning or mutably borrowing a variable needs `mut`. Writing through a reference needs `&mut`; `&`, `Rc` and an `Fn` closure's captures are read-only, short of a `Cell` or a lock.",
    ],
    [/^E0373/, "A closure borrows what it captures where it can. One that may outlive those variables needs `move`."],
    [/^E0004/, "A `match` must cover every value. Arms with guards do not count toward that."],
    [
      /^E0308[\s\S]*expected `[iuf](\d+|size)`, found `[iuf](\d+|size)`/,
      "Numbers are never converted for you. Use `from`, `try_from` or `as`.",
    ],
  ],
  permissions: [
    [
      /\bstruct \w+[^}]*: &'\w/,
      "A reference in a struct must name its lifetime: a parameter that the struct declares, or `'static`, which needs no declaring.",
    ],
    [/\.clone\(\)/, "`clone` makes a second value, so the first is not moved and can still be used."],
  ],
  behaviours: [
    [
      /impl Drop for/,
      "Variables are dropped in reverse order at the end of their block, and a struct's fields in order. A moved value is dropped by its new owner; one that is overwritten, or a temporary given to `let _`, is dropped at once.",
    ],
    [
      /\.(iter|into_iter|chars)\(\)\s*\.(map|filter|inspect)\(/,
      "Iterator adapters do nothing until something consumes them, and then take one item at a time.",
    ],
  ],
  myths: [],
};
