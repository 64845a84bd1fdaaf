import type { Rule } from "../../rules.ts";
import { BEHAVIOURS } from "./behaviours.ts";

/** Why Go code that looks doubtful compiles. */
export const PERMISSIONS = {
  alias: {
    when: /^type \w+ = /m,
    text: "`type A = B` makes no new type, only another name for `B`, so nothing needs converting.",
    signs: [/alias/i, /not (create|a new|distinct)|same type|another name/i],
  },
  wrapper: {
    when: /\bfunc\([^()]*\) (interface\{\}|any|error|(?!u?int|float|string|bool|byte|rune)[\w.]+) \{\s*return [\w.]+\(/,
    text: "What a `return` gives need only be assignable to the result type. So a function literal can have exactly the wanted signature, and call a function with a concrete result.",
    signs: [/wrap|(anonymous|inline) function|closure|function literal|adapt[eo]r/i],
  },
  zeroValue: {
    when: /func \w+\[(\w+) [\s\S]*(\bvar \w+ \1\n|\bnew\(\1\))/,
    text: "`var x T` gives the zero value of any type parameter, and `new(T)` a pointer to one. A type argument that can't be inferred from the arguments or the constraints has to be written out.",
    signs: [/zero value|type parameter/i, /create|return/i],
  },
  oneUnderlying: {
    when: /^type \w+ interface \{\n\t\w+\n\}[\s\S]*\b[A-Z]\{\}/m,
    text: "A composite literal of a type parameter is allowed if every type in its constraint has the same underlying type.",
    signs: [/composite literal/i, /same underlying|core type|single type/i],
  },
  explicitArgument: {
    when: /func (\w+)\[\w+ [\s\S]*[^\w.]\1\[[^\] ]+\]\(/,
    text: "A type argument that is written out needs no inference. Each argument then only has to be assignable to its parameter.",
    signs: [/explicit/i, /type (param|argument)|instantiat/i],
  },
  inferredArgument: {
    when: /func \w+\[(\w+) [^\]]*\]\((?:[^()]|\(\))*\b\1\b/,
    text: "A type argument is inferred from any argument whose parameter's type mentions it, be that a slice's element or a function's result.",
    signs: [/infer|parametri[sz]e|generic/i, /func|argument/i],
  },
  elementByElement: {
    when: /(\w+) :?= make\(\[\](any|interface\{\}), [\s\S]*\b\1\[\w+\] = /,
    text: "A `[]T` is not a `[]any`, and can't be asserted or converted to one. But each element is assignable to `any`, so a loop can fill a new slice.",
    signs: [/element|each value|one by one|\bloop/i, /copy|conver/i],
  },
  commonMethod: {
    when: /func \(\w+ \*?\w+\[\w+\]\) (\w+)\(\)[\s\S]*interface \{\s*\1\(\)/,
    text: "A method that does not mention the type parameter has one signature in every instantiation, so they all implement an ordinary interface that lists it.",
    signs: [/interface/i, /method/i],
  },
  embeddedName: {
    when: /^type (\w+) (?:\[\]|map\[)[\s\S]*^\t\1$/m,
    text: "A slice or map type can be embedded once it has a name, which is then the field's name too.",
    signs: [/embed|anonymous field/i, /new type|type name|named type/i],
  },
  conversion: {
    when: /^type (\w+) (u?int\d*|float\d+|string|\[\]\w+)$[\s\S]*[^\w.](\1|\2|\(\*\1\))\([^"\d]/m,
    text: "A conversion is allowed between two types with the same underlying type, and between pointers to them.",
    signs: [/conver|\bcast/i, /underlying|actual type|appropriate type/i],
  },
  unnamedSide: {
    when: /^type (\w+) (func\(|\[\]\w|map\[)[\s\S]*(\bvar \w+ |\) )\1( \{| =|$)/m,
    text: "A value is assignable to another type with the same underlying type if one of the two has no name, as a slice, map or function type written out has none.",
    signs: [/unnamed|not (a )?(named|defined)/i, /underlying|assign/i],
  },
  toInterface: {
    when: /^type (\w+) interface\b[\s\S]*[^\w.]\1\(&?\w/m,
    text: "A value converts to any interface that it implements, and the result has that interface as its static type.",
    signs: [/conver/i, /interface/i],
  },
  nilAssertion: {
    ...BEHAVIOURS.nilAssertion,
    signs: [...BEHAVIOURS.nilAssertion.signs, /\bok\b.*false/],
  },
  commaOk: {
    when: /, ok :?= .*\.\(/,
    text: "With a second result, an assertion never panics. Where it would have, it gives the zero value and `false`.",
    signs: [/\bok\b/, /\bfalse\b/],
  },
  assertion: {
    when: BEHAVIOURS.assertion.when,
    text: "An assertion compiles if the interface could hold that type, and its result has that static type. Whether it does hold it is tested at run time: if not, it panics, or gives `false` where it has a second result.",
    signs: [/assert/i, /panic|holds?|dynamic type|stored|to convert/i],
  },
  interfaceResult: {
    when: /^type (\w+) interface \{[\s\S]*^func \w+\(.*\) \1 \{/m,
    text: "A function whose result is an interface may return any value that implements it. The function's type comes from its signature, not from what it returns.",
    signs: [/return|result/i, /assign|chang|modif/i, /interface|type/i],
  },
  addressTaken: {
    when: /^func \(\w+ \*(\w+)\) (\w+)\([\s\S]*\b(\w+)(, \w+)? := \1\{[\s\S]*\b\3\.\2\(/m,
    text: "For a method call, Go takes the address of a variable or follows a pointer as the receiver needs: `v.m()` can mean `(&v).m()`.",
    signs: [/addressable|shorthand|automatic/i, /method|receiver/i],
  },
  indexUse: {
    when: /for (\w+)(?:, _)? := range (\w+) \{\s*\2\[\1\] = /,
    text: "Using a variable as an index reads it, so it counts as used. Assigning through the index changes the slice, where assigning to a `range` value changes only a copy.",
    signs: [/index|\bcopy/i, /loop|range/i],
  },
  untypedConstant: {
    when: /^\s*const \w+ = \d/m,
    text: "An untyped constant takes whichever type each use needs, and its default type where any will do.",
    signs: [/untyped constant|(each|every) use/i, /without conver|represent|default type|select|choose/i],
  },
  keyedLiteral: {
    when: /^\t_ +\S[\s\S]*\w\{\w+: /m,
    text: "A struct literal with keys may leave out any field, which is then zero. A blank field has no key, so it is always left out.",
    signs: [/\bkeys?\b/i, /field|\bstruct/i],
  },
  anonymousStruct: {
    when: /(\) |= |return )struct ?\{/,
    text: "A struct type needs no name: `struct{ ... }` can stand wherever a type can, and a second pair of braces makes a value of it.",
    signs: [/\bstruct/i, /anonymous|without (creating )?a name/i],
  },
} satisfies Record<string, Rule>;
