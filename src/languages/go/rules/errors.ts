import type { Rule } from "../../rules.ts";

/** A message names a type parameter just as it does an ordinary type called `T`. */
const GENERIC = /\b(func|type) \w+\[\w+(, \w+)* \S/;

/** Why Go refuses a program, by the compiler's message. */
export const ERRORS = {
  needsAssertion: {
    when: /need type assertion/,
    text: "An interface value is never assigned to a concrete type by itself, whatever it holds. Take the value out with a type assertion.",
    signs: [
      /interface/i,
      /\bnot (an? )?(int|string)\b|(need|must|have to|use|require)s? (\w+ ){0,3}assert|assert\w* (it|to|first)\b/i,
    ],
  },
  impossibleAssertion: {
    when: /impossible type assertion/,
    text: "An assertion to a concrete type compiles only if that type implements the operand's interface.",
    signs: [/assert/i, /(must|not|n't) implement|impossible/i],
  },
  assertionOperand: {
    when: /is not an interface/,
    text: "`x.(T)` needs `x` to have an interface type. A concrete value needs no assertion: it can simply be assigned to any interface that it implements.",
    signs: [/assert/i, /interfaces? only|only\b[^.]*\binterface|(not|n't|must be|needs?) (an |of )?interface/i],
  },
  pointerToInterface: {
    when: /pointer to interface/,
    text: "A pointer to an interface is not an interface, and points only to a variable of that interface type. Use the interface itself.",
    signs: [/pointers? to (an |the )?interface|\*interface/i],
  },
  methodSet: {
    when: /method \w+ has pointer receiver/,
    text: "A method with a pointer receiver is in the method set of `*T` and not of `T`, so only the pointer implements the interface.",
    signs: [/method set|pointer receiver/i, /implement|interface|satisf/i],
  },
  methodSignature: {
    when: /wrong type for method/,
    text: "A method must match the interface's signature exactly, results included.",
    signs: [/signature|(return|result) type/i, /match|identical|exact|differ|same/i],
  },
  missingMethod: {
    when: /does not (implement|satisfy) .*missing method/,
    text: "A type implements an interface only if it has every one of its methods.",
    signs: [/implement|satisf/i, /method/i],
  },
  exactUnderlying: {
    when: /does not satisfy (?!comparable)(\w+$|.*missing in ~)/,
    text: "A type argument must be in its constraint's type set. `~T` admits only types whose underlying type is identical to `T`, so a struct with more fields is not among them.",
    signs: [/underlying type/i, /exact|identical/i],
  },
  tilde: {
    when: /possibly missing ~/,
    text: "In a constraint, `int` admits only `int`; `~int` also admits types defined from it.",
    signs: [/~|tilde/i, /\bexact|\bonly\b/i],
  },
  comparable: {
    when: /does not satisfy comparable/,
    text: "Slices, maps and functions are not comparable, and nor is a struct or an array that holds one. A type parameter is comparable only if its constraint says so.",
    signs: [/compar/i, /slice|map|func/i],
  },
  funcTypes: {
    when: /of type func\(.*\) as (func\(|\w+Func value)/,
    text: "Function types match only if their parameter and result types are identical, even where one result could be assigned to the other. Wrap the call or change the signature.",
    signs: [
      /func/i,
      /signature|(result|return) types?|\bfunc? ?\(/i,
      /match|differ|identical|separate|distinct|not (be )?(assign|convert|the same|a func)|covarian/i,
    ],
  },
  arrayIsNoSlice: {
    when: /type \[\d+\].* as \[\]/,
    text: "An array is not a slice, and its length is part of its type. `a[:]` makes a slice of it.",
    signs: [/array|\[\d+\]/i, /slice|\[\]/i, /differ|\bnot an?\b|\[:\]|takes a slice/i],
  },
  sliceTypes: {
    when: /type \[\](?!(\S+)\) as \1 value).* as \[\]/,
    text: "Slice types are assignable only if their element types are identical, even when each element would be. Fill a new slice in a loop, converting or asserting each element.",
    signs: [
      /slice|\[\]|representation|layout/i,
      /differ|not the same|representation|layout|laid out|own type|identical|covarian/i,
    ],
  },
  pointerTypes: {
    when: /type \*.* as \*/,
    text: "Pointer types are assignable only if they point to identical types. If the types pointed to have the same underlying type, convert: `(*T)(p)`.",
    signs: [/pointer|\*\w/i, /assign|compile|convert/i, /differ|identical|underlying/i],
  },
  embeddingIsNoSubtype: {
    when: /type \*(\w+)\) as \*(?!\1\b)[A-Z]\w* value in argument/,
    text: "Pointers to two different types are never assignable to each other, even if one struct embeds the other. Pass the address of the embedded field, or take an interface.",
    signs: [/embed/i, /inherit|sub(type|class)|differ|not an?\b/i],
  },
  instantiations: {
    when: /type [\w.]+\[.*\]\) as [\w.]+\[/,
    text: "Instantiations of a generic type with different type arguments are different types, even if the parameter is never used.",
    signs: [/instantiat|type (argument|parameter)/i, /different|distinct|not assignable/i],
  },
  mismatchedOperands: {
    when: /^invalid operation: .*mismatched types/,
    text: "Arithmetic needs operands of one type, apart from shifts and untyped constants that fit. In a comparison, one side must be assignable to the other. Go never converts a number for you.",
    signs: [/conver|mismatch|\bcast/i, /\bint\b|types?\b/i, /\badd|operat|arithmetic|mismatch|differ|actual type/i],
  },
  definedTypes: {
    within: /^\s*type \w+ (u?int\d*|float\d+|string)$/m,
    when: /of (?:(\w+) type \w+\) as \1 |type (u?int\d*|float\d+|string)\) as (?!u?int|float|string|byte|rune|bool)\w{2,} )value/,
    text: "A type defined from `int` or `string` is a different type from it, and since both have names, going either way needs a conversion. An untyped constant fits both.",
    signs: [/\b(new|named|defined|custom) types?\b/i, /^(?!.*\balias\b).*(distinct|different|not (be )?assignable)/i],
  },
  bothNamed: {
    when: /of (func|map|slice) type \w+\) as \w+ value/,
    text: "Two different named types are not assignable to each other, unless the target is an interface. The same underlying type is enough only if one side has no name; otherwise convert.",
    signs: [/unnamed|not (a )?(named|defined)|both (\w+ ){0,3}(named|defined)/i, /underlying|assign/i],
  },
  typeParameterResult: {
    within: GENERIC,
    when: /\) as [A-Z] value in return statement/,
    text: "A type parameter stands for whichever type the caller picks. So a value of one concrete type is not assignable to it, even if the constraint lists that type.",
    signs: [/type parameter|\bT\b/i, /return/i, /caller|static|depend|instantiat|not assignable/i],
  },
  conflictingInference: {
    when: /does not match inferred type/,
    text: "Typed arguments that share a type parameter must agree on one type. Inference does not widen to an interface or convert them. Convert the argument, or give the type argument.",
    signs: [/infer/i, /match|assignable|limitation|same type/i],
  },
  copyTypes: {
    when: /invalid copy: .*different element types/,
    text: "`copy` needs two slices with identical element types. Two type parameters are different types, whatever they may be given.",
    signs: [/\bcopy/i, /element type|same type/i],
  },
  inference: {
    when: /^in call to \S+, cannot infer/,
    text: "A call's type arguments are inferred from its arguments and the constraints, not from what its result is assigned to. Write out any that those leave open.",
    signs: [
      /infer/i,
      /(return\w*|result|assign\w*)[^.]*\b(not (taken|used|considered)|no part|ignored)|(not|n't|cannot) (be )?infer|only[^.]*\barguments/i,
    ],
  },
  typeParameterFields: {
    within: GENERIC,
    when: /undefined \(type [A-Z] has no field or method/,
    text: "A type parameter offers only the methods that its constraint lists. Fields can't be selected through it, even if every type in the constraint has them.",
    signs: [/generic|type param/i, /field|structural/i, /\b(not|no|only|cannot)\b|n't/i],
  },
  staticSelector: {
    when: /undefined \(type \w+ has no field or method/,
    text: "A selector is checked against the static type. An interface offers only the methods that it lists, whatever it holds, and a type defined from another does not get that one's methods.",
    signs: [/interface|static|defined type/i, /field|method/i, /cannot|can't|\bonly\b|must|not (inherit|have|know)/i],
  },
  ambiguousSelector: {
    when: /ambiguous selector/,
    text: "A promoted name must be the only one at its shallowest depth. A clash is an error only where the short form is used.",
    signs: [/ambig|same (depth|level)|shallowest/i],
  },
  genericLiteral: {
    when: /composite literal .*no common underlying type/,
    text: "A composite literal needs one underlying struct, array, slice or map type. For a type parameter without one, use `new(T)` or `var v T`.",
    signs: [/composite literal/i, /generic|core type|type param/i],
  },
  literalType: {
    when: /invalid composite literal type/,
    text: "A composite literal builds a struct, an array, a slice or a map, and nothing else. An interface has no literal.",
    signs: [/composite literal/i, /\bstructs?\b|no such|invalid/i],
  },
  blankField: {
    within: /^\t_ /m,
    when: /too few values in/,
    text: "A struct literal without keys must give every field in order, blank fields too. So a `_` field pushes callers to use keys.",
    signs: [/blank|underscore|\b_\b/i, /\bkey|positional|field name/i],
  },
  unkeyedLiteral: {
    when: /too few values in/,
    text: "A struct literal without keys must give every field in order, blank fields too. With keys, any field may be left out.",
    signs: [/\bkey|positional|field name/i, /value|field/i, /enforc|must|every|all\b|too few|strict/i],
  },
  pointerMethod: {
    when: /cannot call pointer method/,
    text: "A pointer method can be called on a value only if it is addressable, as a variable is. A literal, a map element or the result of a call is not.",
    signs: [/addressable/i, /method|receiver/i],
  },
  addressable: {
    when: /cannot take (the )?address/,
    text: "`&` needs something addressable, such as a variable, or a composite literal. Constants, map elements and the results of calls or conversions are neither, so store the value first.",
    signs: [/addressable/i],
  },
  dereferenceLast: {
    when: /cannot (index|slice) \w+ .*type \*\w+\)/,
    text: "Only a pointer to an array can be indexed or sliced directly. For a pointer to a slice write `(*p)[i]`, since `*p[i]` means `*(p[i])`.",
    signs: [/dereferenc|parenthes|precedence/i],
  },
  pointerToSlice: {
    when: /cannot (index|range over|slice) .*type \*\[\]/,
    text: "A pointer to a slice is not dereferenced for you: write `(*s)[i]` or `range *s`. To change elements, passing the slice itself is enough, since its copy shares them.",
    signs: [/pointer to (a |the )?slice|\*\[\]|\*slice/i, /dereferenc/i],
  },
  structIndex: {
    when: /cannot index .*struct type/,
    text: "A struct can't be indexed. Its fields are selected by names that are fixed at compile time.",
    signs: [/\bstruct|property|field/i, /index|accessor|bracket|by name/i, /\b(not|cannot)\b|n't/i],
  },
  spreadAlone: {
    when: /too many arguments in call[\s\S]*have \(.*\.\.\.\)/,
    text: "A slice followed by `...` must be the whole variadic argument. Single values can't share that parameter with it.",
    signs: [/variadic/i, /combine|\bmix|both|whole|taking the place/i],
  },
  spreadNeeded: {
    when: /type \[\](\S+)\) as \1 value in argument/,
    text: "A slice is not taken for its elements. If the parameter is variadic, write `s...`.",
    signs: [/variadic/i, /\.\.\.|\bdots\b|ellipsis/i, /\b(need|must|have to|add|without)/i],
  },
  appendOperand: {
    when: /append: argument must be a slice/,
    text: "`append` needs a slice as the static type of its first argument. Assert an interface that holds one, dereference a pointer, or slice an array.",
    signs: [/append/i, /interface|pointer|array/i, /\b(not|cannot|must)\b|n't/i],
  },
  unusedVariable: {
    when: /declared and not used/,
    text: "A local variable must be used somewhere, and a plain `x = ...` does not count.",
    signs: [/\b(used?|using|unused|read)\b/i, /assign|writ|variable/i],
  },
  unusedImport: {
    when: /imported and not used/,
    text: "Every imported package must be used. Import it as `_` to run only its initialisation.",
    signs: [/import/i, /\b(un)?used?\b/i],
  },
  noNewVariables: {
    when: /no new variables/,
    text: "`:=` must declare at least one new variable in the current scope. Use `=` to assign.",
    signs: [/:=|short (variable )?declaration/i, /\bnew\b/i],
  },
  missingReturn: {
    when: /missing return/,
    text: "A function with results must end in a terminating statement, even if the last line can never be reached.",
    signs: [/return|terminating/i],
  },
  embeddedLiteral: {
    when: /expected field name or embedded type/,
    text: "A struct field is a name and a type, or just a type's name or a pointer to one, which embeds it. A type literal such as `[]int` can't be embedded.",
    signs: [/embed|anonymous/i, /type name/i],
  },
  strayBraces: {
    when: /unexpected \{ after top level declaration/,
    text: "A declaration's type can't be followed by braces. Only `struct` and `interface` have them, as part of the type, so only they can embed. A variable's value needs an `=` before it.",
    signs: [/embed/i, /\bstruct|declaration/i, /\b(not|cannot|only)\b|n't/i],
  },
  notAType: {
    when: /is not a type/,
    text: "A type is needed here, and a variable is never one. Among a struct's fields, a lone name is read as a type to embed.",
    signs: [/(must be|specified as) a type|not a type|compile.time|while compiling/i],
  },
  mapElement: {
    when: /cannot assign to struct field .* in map/,
    text: "Map elements are not addressable. Copy the struct out, change it and store it back, or keep pointers in the map.",
    signs: [/addressab|\bcopy/i, /\bmap/i],
  },
  stringElement: {
    when: /cannot assign to .*(neither addressable|strings are immutable)/,
    text: "Only something addressable, or a map element, can be assigned to. The bytes of a string are neither.",
    signs: [/immutable|read.only|addressab|never change/i],
  },
  constantRange: {
    when: /overflows|truncated|cannot convert .*untyped float constant.* to type u?int/,
    text: "A constant must be representable in the type that it is given.",
    signs: [/constant/i, /represent|overflow|\bfit/i],
  },
  conversion: {
    when: /cannot convert/,
    text: "A conversion needs an assignable value, the same underlying type (ignoring tags), pointers to such types, or a listed pair such as two numbers, or a string and a byte slice.",
    signs: [/conver|\bcast/i, /\b(not|cannot|only|each)\b|n't/i],
  },
  typedNumber: {
    when: /of type (u?int\d*|float\d+)\) as (u?int\d*|float\d+) value/,
    text: "An untyped constant takes whichever type each use needs. Once a number has a type, it goes into another only by a conversion.",
    signs: [/untyped|(each|every) use|implicit/i, /type/i, /select|choose|requires?|explicit|conver/i],
  },
} satisfies Record<string, Rule>;
