import type { Rule, Rules, Tweak } from "../rules.ts";

const ERRORS = {
  moved: {
    when: /^E0382/,
    text: "Assigning or passing a value that is not `Copy` moves it, and the old name can't be used until it is given a new value. A `&mut` passed where `&mut` is expected is reborrowed instead.",
    signs: [/\bmov(es?|ed|ing)\b(?! the \w+ (above|below))|ownership|\bowns\b/i],
  },
  overlappingBorrows: {
    when: /^E0(499|502)/,
    text: "A mutable borrow can't overlap any other borrow of the same place, and indexing a `Vec` borrows all of it. A borrow lasts until its last use, which may be a destructor.",
    signs: [/borrow|reference/i, /mutabl/i],
  },
  changedWhileBorrowed: {
    when: /^E0(505|506)/,
    text: "A value can't be moved or assigned to while a borrow of it is still to be used.",
    signs: [/borrow/i],
  },
  moveOut: {
    when: /^E0(507|508)/,
    text: "A value that is not `Copy` can't be moved out from behind a reference or an `Rc`, or out of an index. Borrow it, clone it or swap it out.",
    signs: [/\bmov(e|ing)|\bown/i],
  },
  outlives: {
    when: /^E0(515|597|716)/,
    text: "A reference must not outlive what it refers to. Locals are dropped at the end of their block, and most temporaries at the end of their statement.",
    signs: [/outliv|dropped|scope|dangl|long enough|temporar/i],
  },
  missingLifetime: {
    when: /^E0106/,
    text: "A struct must name the lifetimes in its fields. A result may omit one only if `self` is taken by reference, or just one parameter has a lifetime and it has just one.",
    signs: [/(must|have to|needs?( to)?|missing) (\w+ ){0,3}(lifetime|annotat)/i],
  },
  unusedParameter: {
    when: /^E0392/,
    text: "Angle brackets after a struct's name declare new parameters, even one called `i32`, and each must be used by a field.",
    signs: [/parameter/i, /unused|(never|not|n't|must be) used/i],
  },
  staticParameter: {
    when: /^E0262/,
    text: "`'static` is a particular lifetime, so it can't be declared as a parameter.",
    signs: [/static/i, /special|rather than|reserved|not a parameter/i],
  },
  needsMut: {
    when: /^E0(384|594|596)(?!.*in an index of)/,
    text: "Reassigning or mutably borrowing a variable needs `mut`. Writing through a reference needs `&mut`; `&`, `Rc` and an `Fn` closure's captures are read-only, short of a `Cell` or a lock.",
    signs: [
      /immutable by default|not (\w+ ){0,2}mutable|(declar|add|mark|need)\w* (\S+ ){0,4}`?mut(able)?\b|immutable (variable|binding)/i,
    ],
  },
  needsMove: {
    when: /^E0373/,
    text: "A closure borrows what it captures where it can. One that may outlive those variables needs `move`.",
    signs: [/closure|thread/i, /\bmove|borrow|outliv/i],
  },
  exhaustive: {
    when: /^E0004/,
    text: "A `match` must cover every value. Arms with guards do not count toward that.",
    signs: [/exhaust|cover|every|all (possib|case|variant)/i],
  },
  numberTypes: {
    when: /^E0308[\s\S]*expected `[iuf](\d+|size)`, found `[iuf](\d+|size)`/,
    text: "Numbers are never converted for you. Use `from`, `try_from` or `as`.",
    signs: [/conver|\bcast|same type/i],
  },
} satisfies Record<string, Rule>;

const PERMISSIONS = {
  fieldLifetime: {
    when: /\bstruct \w+[^}]*: &'\w/,
    text: "A reference in a struct must name its lifetime: a parameter that the struct declares, or `'static`, which needs no declaring.",
    signs: [/lifetime/i, /generic|static|parameter|annotat/i],
  },
  cloned: {
    when: /\.clone\(\)/,
    text: "`clone` only borrows the original, so it is not moved. Cloning an `Rc` or `Arc` makes another pointer to the same value.",
    signs: [/clon/i],
  },
} satisfies Record<string, Rule>;

const BEHAVIOURS = {
  dropOrder: {
    when: /impl Drop for/,
    text: "Variables are dropped in reverse order at the end of their block, and a struct's fields in order. A moved value is dropped by its new owner; one that is overwritten, or a temporary given to `let _`, is dropped at once.",
    signs: [/drop/i, /order|scope|end of/i],
  },
  lazyIterator: {
    when: /\.(iter|into_iter|chars)\(\)\s*\.(map|filter|inspect)\(/,
    text: "Iterator adapters do nothing until something consumes them, and then take one item at a time.",
    signs: [/lazy|consum/i],
  },
} satisfies Record<string, Rule>;

const TWEAKS: Tweak[] = [
  { rule: ERRORS.moved, apply: (code) => code.replace(".clone()", "") },
  { rule: ERRORS.needsMut, apply: (code) => code.replace(/\blet mut /, "let ") },
  { rule: ERRORS.needsMove, apply: (code) => code.replace(/\bmove (?=\|)/, "") },
  { rule: ERRORS.missingLifetime, apply: (code) => code.replace(/<'\w+>/g, "").replace(/&'\w+ /g, "&") },
  { rule: ERRORS.staticParameter, apply: (code) => code.replace(/'a\b(?!')/g, "'static") },
];

export const RUST_RULES: Rules = {
  errors: Object.values(ERRORS),
  permissions: Object.values(PERMISSIONS),
  behaviours: Object.values(BEHAVIOURS),
  tweaks: TWEAKS,
  // A struct borrows for the lifetime that it declares.
  plain: [/^struct \w+<'(\w)> \{\n.*&'\1 .*\n\}\n\nfn main\(\) \{\}/],
  myths: [],
};
