/** A thread often says what to do without saying why, so a found card also states the rule, in our own words. */
import type { Rules } from "../language.ts";

const ERRORS: Rules["errors"] = [
  [
    /need type assertion/,
    "An interface value is never assigned to a concrete type by itself, whatever it holds. Take the value out with a type assertion.",
  ],
  [
    /impossible type assertion/,
    "An assertion to a concrete type compiles only if that type implements the operand's interface.",
  ],
  [
    /is not an interface/,
    "`x.(T)` needs `x` to have an interface type. A concrete value is converted, and is assigned as it is to any interface that it implements.",
  ],
  [
    /method \w+ has pointer receiver/,
    "A method with a pointer receiver is in the method set of `*T` and not of `T`, so only the pointer implements the interface.",
  ],
  [/does not implement .*missing method/, "A type implements an interface only if it has every one of its methods."],
  [
    /does not satisfy/,
    "A type argument must be in its constraint's type set. `int` admits only `int`; `~int` also admits types defined from it.",
  ],
  [
    /cannot use .*type (\S+ )?func\(.* as .*func|as \w+Func value/is,
    "Function types match only if their parameter and result types are identical. Returning a concrete type is not returning an interface, so wrap the call or change the signature.",
  ],
  [
    /type \[\d+\].* as \[\]/,
    "An array is not a slice, and its length is part of its type. `a[:]` makes a slice of it.",
  ],
  [
    /type \[\].* as \[\]/,
    "Slice types are assignable only if their element types are identical, even when each element would be. Copy the elements in a loop.",
  ],
  [
    /type \*.* as \*/,
    "Pointer types are assignable only if they point to identical types. With the same underlying base type, convert: `(*T)(p)`.",
  ],
  [
    /type [\w.]+\[.*\]\) as [\w.]+\[/,
    "Instantiations of a generic type with different type arguments are different types, even if the parameter is never used.",
  ],
  [
    /mismatched types/,
    "The operands of an arithmetic or comparison operator need matching types. A defined type does not match its underlying type, so convert one side.",
  ],
  [
    /cannot use .*\((variable|value) of (\w+ )?type .* as /,
    "A value is assignable to an identical type, to an interface that it implements, or to a type with the same underlying type if one of the two is unnamed. `int` and `string` are named types, so a type defined from one needs a conversion.",
  ],
  [
    /cannot infer/,
    "A call's type arguments are inferred from its arguments and the constraints, not from what its result is assigned to. Write out any that those leave open.",
  ],
  [
    /does not match inferred type/,
    "Every typed argument for one type parameter must have the same type; implementing an interface is not enough. Convert the argument, or give the type argument.",
  ],
  [
    /undefined \(type \w+ has no field or method/,
    "A selector is checked against the static type. An interface or a type parameter offers only the methods that it lists, never the fields of what it holds.",
  ],
  [
    /ambiguous selector/,
    "A promoted name must be the only one at its shallowest depth. A clash is an error only where the short form is used.",
  ],
  [
    /invalid composite literal type/,
    "A composite literal needs one underlying struct, array, slice or map type. For a type parameter without one, use `new(T)` or `var v T`.",
  ],
  [
    /too few values in/,
    "A struct literal without keys must give every field in order, blank fields too. With keys, any field may be left out.",
  ],
  [
    /cannot take address|cannot take the address/,
    "`&` needs something addressable, such as a variable, or a composite literal. The result of a call or a conversion is neither, so store it first.",
  ],
  [
    /cannot (index|range over|slice) .*type \*\[\]/,
    "A pointer to a slice is not dereferenced for you: write `(*s)[i]` or `range *s`. To change elements, passing the slice itself is enough, since its copy shares them.",
  ],
  [
    /cannot index/,
    "Only arrays, pointers to arrays, slices, strings and maps can be indexed. A struct's fields are selected by names fixed at compile time.",
  ],
  [
    /invalid append: argument must be a slice|first argument to append must be/,
    "`append` needs a slice as the static type of its first argument. An interface that holds one must first be asserted, or handled with `reflect`.",
  ],
  [
    /declared and not used/,
    "A local variable must be read somewhere; assigning to it is not a use. A `range` value is a copy, so assigning to it leaves the element alone.",
  ],
  [/imported and not used/, "Every imported package must be used. Import it as `_` to run only its initialisation."],
  [/no new variables/, "`:=` must declare at least one new variable in the current scope. Use `=` to assign."],
  [
    /missing return/,
    "A function with results must end in a terminating statement, even if the last line can never be reached.",
  ],
  [
    /is not a type|expected field name or embedded type/,
    "A struct field is a name and a type, or just a type's name or a pointer to one, which embeds it. Neither a variable nor a type literal such as `[]int` can be embedded.",
  ],
  [
    /cannot assign to struct field .* in map/,
    "Map elements are not addressable. Copy the struct out, change it and store it back, or keep pointers in the map.",
  ],
  [/overflows|truncated/, "A constant must be representable in the type that it is given."],
  [
    /cannot convert/,
    "A conversion needs the same underlying type, or one of a few listed pairs such as numbers, or strings and byte slices.",
  ],
];

const BEHAVIOURS: Rules["behaviours"] = [
  [
    /\bdefer\b/,
    "Deferred calls run last first when the function ends. Their arguments are evaluated at the `defer` statement.",
  ],
  [
    /reflect\.TypeOf\(.*\)\.Kind\(\)/,
    "`Kind` describes the underlying type, so a type defined from a struct type is a struct too.",
  ],
  [
    /\) String\(\) string/,
    "`fmt` calls `String` if the value passed has that method. Converting to another type leaves the old type's methods behind.",
  ],
  [
    /\(\*\w+\)\(&/,
    "Converting a pointer copies only the pointer, so both names reach one value. Conversions ignore struct tags.",
  ],
  [
    /\w\.\((?!type)/,
    "`x.(T)` succeeds only if `x` is not nil and holds exactly the type `T`, or one that implements `T` if that is an interface. Otherwise it panics, unless it has a second result.",
  ],
  [
    /func \w+\([^)]*\w \*\[\]/,
    "Through a pointer to a slice, a function can replace the caller's slice itself, length and all.",
  ],
  [
    /append\(\w+\[\w*:\w+\]/,
    "`append` writes into the same array while there is capacity, so appending to a shorter slice overwrites what follows it.",
  ],
  [/func \w+\([^)]*\w \[\d+\]/, "An array is copied when it is passed or assigned, so the caller's is not changed."],
  [
    /func \w+\([^)]*\w \[\]/,
    "A function gets a copy of a slice's pointer, length and capacity. Writes to elements are shared; reslicing or appending changes only the copy, unless the caller stores the result.",
  ],
  [
    /func \w+\([^)]*\w \.\.\./,
    "`f(s...)` passes the slice itself as the whole variadic parameter, and is allowed after the ordinary arguments.",
  ],
  [
    /func \(\w+ \*?\w+\) \w+\(.*\n\s*\w+\.\w+ [-+*/]?= /,
    "A value receiver is a copy, so its changes are lost unless returned. A pointer receiver changes the original, and Go takes the address of a variable for the call.",
  ],
  [
    /reflect\.TypeOf|%T/,
    "An interface value keeps the exact type of what was put in it, with its name and any type arguments.",
  ],
  [
    /\brange\b[\s\S]*&\w+\)/,
    "A `range` variable is a copy of the element. From Go 1.22 each turn has a new variable; before, all turns shared one.",
  ],
  [
    /func \w+\([^)]*\w \*\w/,
    "Arguments are copied. A copied pointer still leads to the caller's variable, so a write through it is seen there.",
  ],
  [
    /func \w+\(\w[^)]*\) \(?\w/,
    "Arguments and results are copies. Assigning to a parameter changes nothing outside the function, and a result is lost unless the caller stores it.",
  ],
];

export const GO_RULES: Rules = {
  errors: ERRORS,
  behaviours: BEHAVIOURS,
  myths: /\b(slices?|maps?|arrays?|strings?|channels?) (are|is) (always )?passed by reference/i,
};
