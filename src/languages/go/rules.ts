/** A thread often says what to do without saying why, so a found card also states the rule, in our own words. */
import type { Rules } from "../language.ts";

export const GO_RULES: Rules = {
  errors: [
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
      "`x.(T)` needs `x` to have an interface type. A concrete value needs no assertion: it can simply be assigned to any interface that it implements.",
    ],
    [
      /pointer to interface/,
      "A pointer to an interface is not an interface, and points only to a variable of that interface type. Use the interface itself.",
    ],
    [
      /method \w+ has pointer receiver/,
      "A method with a pointer receiver is in the method set of `*T` and not of `T`, so only the pointer implements the interface.",
    ],
    [/wrong type for method/, "A method must match the interface's signature exactly, results included."],
    [
      /does not (implement|satisfy) .*missing method/,
      "A type implements an interface only if it has every one of its methods.",
    ],
    [/possibly missing ~/, "In a constraint, `int` admits only `int`; `~int` also admits types defined from it."],
    [
      /does not satisfy comparable/,
      "Slices, maps and functions are not comparable, and nor is a struct or an array that holds one.",
    ],
    [
      /of type func\(.*\) as (func\(|\w+Func value)/,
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
      "Pointer types are assignable only if they point to identical types. If the two have the same underlying type, convert: `(*T)(p)`.",
    ],
    [
      /type [\w.]+\[.*\]\) as [\w.]+\[/,
      "Instantiations of a generic type with different type arguments are different types, even if the parameter is never used.",
    ],
    [
      /^invalid operation: .*mismatched types/,
      "Arithmetic needs operands of one type, apart from shifts and untyped constants that fit. In a comparison, one side must be assignable to the other. Go never converts a number for you.",
    ],
    [
      /of (?:(\w+) type \w+\) as \1 |type (u?int\d*|float\d+|string)\) as [A-Z]\w+ )value/,
      "A type defined from `int` or `string` is a different type from it, and since both have names, going either way needs a conversion. An untyped constant fits both, and a type with no name, such as `[]int`, needs no conversion.",
    ],
    [
      /\) as [A-Z] value in return statement/,
      "A type parameter stands for whichever type the caller picks. So a value of one concrete type is not assignable to it, even if the constraint lists that type.",
    ],
    [
      /does not match inferred type/,
      "Arguments that share a type parameter must agree on one type. Inference does not widen to an interface or convert numbers. Convert the argument, or give the type argument.",
    ],
    [
      /invalid copy: .*different element types/,
      "`copy` needs two slices with identical element types. Two type parameters are different types, whatever they may be given.",
    ],
    [
      /^in call to \S+, cannot infer/,
      "A call's type arguments are inferred from its arguments and the constraints, not from what its result is assigned to. Write out any that those leave open.",
    ],
    [
      /undefined \(type \w+ has no field or method/,
      "A selector is checked against the static type. A type defined from another does not get its declared methods, and an interface or a type parameter offers only the methods that it lists.",
    ],
    [
      /ambiguous selector/,
      "A promoted name must be the only one at its shallowest depth. A clash is an error only where the short form is used.",
    ],
    [
      /composite literal .*no common underlying type/,
      "A composite literal needs one underlying struct, array, slice or map type. For a type parameter without one, use `new(T)` or `var v T`.",
    ],
    [
      /too few values in/,
      "A struct literal without keys must give every field in order, blank fields too. With keys, any field may be left out.",
    ],
    [
      /cannot take (the )?address/,
      "`&` needs something addressable, such as a variable, or a composite literal. Constants, map elements and the results of calls or conversions are neither, so store the value first.",
    ],
    [
      /cannot (index|range over|slice) .*type \*\[\]/,
      "A pointer to a slice is not dereferenced for you: write `(*s)[i]` or `range *s`. To change elements, passing the slice itself is enough, since its copy shares them.",
    ],
    [
      /cannot index .*struct type/,
      "A struct can't be indexed. Its fields are selected by names that are fixed at compile time.",
    ],
    [
      /append: argument must be a slice/,
      "`append` needs a slice as the static type of its first argument. Assert an interface that holds one, dereference a pointer, or slice an array.",
    ],
    [/declared and not used/, "A local variable must be read somewhere; assigning to it is not a use."],
    [/imported and not used/, "Every imported package must be used. Import it as `_` to run only its initialisation."],
    [/no new variables/, "`:=` must declare at least one new variable in the current scope. Use `=` to assign."],
    [
      /missing return/,
      "A function with results must end in a terminating statement, even if the last line can never be reached.",
    ],
    [
      /expected field name or embedded type/,
      "A struct field is a name and a type, or just a type's name or a pointer to one, which embeds it. A type literal such as `[]int` can't be embedded.",
    ],
    [
      /unexpected \{ after top level declaration/,
      "A type declaration ends with its type. Only `struct` and `interface` take braces there, so only they can embed.",
    ],
    [
      /is not a type/,
      "A type is needed here, and a variable is never one. Among a struct's fields, a lone name is read as a type to embed.",
    ],
    [
      /cannot assign to struct field .* in map/,
      "Map elements are not addressable. Copy the struct out, change it and store it back, or keep pointers in the map.",
    ],
    [
      /overflows|truncated|cannot convert .*untyped float constant.* to type u?int/,
      "A constant must be representable in the type that it is given.",
    ],
    [
      /cannot convert/,
      "A conversion needs an assignable value, the same underlying type (ignoring tags), pointers to such types, or a listed pair such as two numbers, or a string and a byte slice.",
    ],
  ],
  permissions: [
    [
      /reflect\.ValueOf[\s\S]*\.Call\(/,
      "Any value, a function too, can be assigned to the empty interface. `reflect` then finds its type, and any mismatch, only at run time.",
    ],
    [
      /\.\(func\(/,
      "Any function can be stored in an empty interface, whatever its signature. To call it, assert its exact type.",
    ],
    [
      /\bfunc\([^()]*\) (interface\{\}|any|error|(?!u?int|float|string|bool|byte|rune)[\w.]+) \{\s*return [\w.]+\(/,
      "What a `return` gives need only be assignable to the result type. So a function literal can have exactly the wanted signature, and call a function with a concrete result.",
    ],
    [
      /func \w+\[(\w+) [\s\S]*(\bvar \w+ \1\n|\bnew\(\1\))/,
      "`var x T` gives the zero value of any type parameter, and `new(T)` a pointer to one. A type argument that no argument mentions has to be written out.",
    ],
    [
      /func (\w+)\[\w+ [\s\S]*[^\w.]\1\[[^\] ]+\]\(/,
      "A type argument that is written out needs no inference. Each argument then only has to be assignable to its parameter.",
    ],
    [
      /func \w+\[(\w+) [^\]]*\]\((?:[^()]|\(\))*\b\1\b/,
      "A type argument is inferred from any argument whose parameter's type mentions it, be that a slice's element or a function's result.",
    ],
    [
      /(\w+) :?= make\(\[\](any|interface\{\}), [\s\S]*\b\1\[\w+\] = /,
      "A `[]string` is not a `[]any`, and can't be asserted or converted to one. But each element is assignable to `any`, so a loop can fill a new slice.",
    ],
    [
      /func \(\w+ \*?\w+\[\w+\]\) (\w+)\(\)[\s\S]*interface \{\s*\1\(\)/,
      "A method that does not mention the type parameter has one signature in every instantiation, so they all implement an ordinary interface that lists it.",
    ],
    [
      /^type (\w+) (?:\[\]|map\[)[\s\S]*^\t\1$/m,
      "A slice or map type can be embedded once it has a name, which is then the field's name too.",
    ],
    [
      /^type (\w+) (u?int\d*|float\d+|string|\[\]\w+)$[\s\S]*[^\w.](\1|\2|\(\*\1\))\([^"\d]/m,
      "A conversion is allowed between two types with the same underlying type, and between pointers to them.",
    ],
    [
      /^type (\w+) (func\(|\[\]\w|map\[)[\s\S]*(\bvar \w+ |\) )\1( \{| =|$)/m,
      "A value is assignable to another type with the same underlying type if one of the two has no name, as a slice, map or function type written out has none.",
    ],
    [
      /^type (\w+) interface \{[\s\S]*^func \w+\(.*\) \1 \{/m,
      "A function whose result is an interface may return any value that implements it. The function's type comes from its signature, not from what it returns.",
    ],
    [
      /^type (\w+) interface\b[\s\S]*[^\w.]\1\(&?\w/m,
      "A value converts to any interface that it implements, and the result has that interface as its static type.",
    ],
    [
      /[\w\]]\.\((?!type)/,
      "An assertion compiles if the interface could hold that type, and its result has that static type. Whether it does hold it is tested at run time: if not, it panics, or gives `false` where it has a second result.",
    ],
    [
      /(\w+) \[\](interface\{\}|any)[,)][\s\S]*\bappend\(\1, /,
      "Any value is assignable to the empty interface, so a `[]interface{}` takes elements of every type, mixed as you like.",
    ],
    [
      /(\w+) \[\]\*\w+[\s\S]*, (\w+) := range \1 \{[\s\S]*\b\2\.\w/,
      "A selector follows a pointer to a struct for you: `p.f` means `(*p).f`. A slice of pointers is an ordinary slice, unlike a pointer to a slice.",
    ],
    [
      /for (\w+)(?:, _)? := range (\w+) \{\s*\2\[\1\] = /,
      "Using a variable as an index reads it, so it counts as used. Assigning through the index changes the slice, where assigning to a `range` value changes only a copy.",
    ],
    [
      /(\) |= |return )struct ?\{/,
      "A struct type needs no name: `struct{ ... }` can stand wherever a type can, and a second pair of braces makes a value of it.",
    ],
  ],
  behaviours: [
    [
      /\bdefer\b[\s\S]*\bdefer\b|\bdefer fmt\./,
      "Deferred calls run last first when the function ends. Their arguments are evaluated at the `defer` statement.",
    ],
    [
      /reflect\.TypeOf\(.*\)\.Kind\(\)/,
      "`Kind` describes the underlying type, so a type defined from a struct type is a struct too.",
    ],
    [
      /\(\*\w+\)\(&/,
      "Converting a pointer copies only the pointer, so both names reach one value. Conversions ignore struct tags.",
    ],
    [
      /type (\w+) struct[\s\S]*type (\w+) struct[\s\S]*[^.\w](\1|\2)\(\w+\)/,
      "Structs with the same field names and types, in the same order, convert to each other. The result is a copy, with the methods of its new type.",
    ],
    [
      /[\w\]]\.\((?!type)/,
      "`x.(T)` succeeds only if `x` is not nil and holds exactly the type `T`, or one that implements `T` if that is an interface. Otherwise it panics, unless it has a second result.",
    ],
    [
      /\) String\(\) string/,
      "For `Println`, `%v` and `%s`, `fmt` calls the value's `Error` method, or else its `String`. A converted value has the methods of its new type.",
    ],
    [
      /func \w+\([^)]*?(\w+) \*\[\][\s\S]*\*\1 = /,
      "Through a pointer to a slice, a function can replace the caller's slice itself, length and all.",
    ],
    [
      /append\(\w+\[\w*:\w+\]/,
      "`append` writes into the same array while there is capacity, so appending to a shorter slice overwrites what follows it.",
    ],
    [
      /func \w+\([^)]*?(\w+) \[\d+\][\s\S]*\1\[\w+\] = /,
      "An array is copied when it is passed or assigned, so the caller's is not changed.",
    ],
    [
      /\(\[\]\*?\w+\{&?[a-z]\w*\}\)/,
      "A slice literal holds copies of what is put in it. A change through the slice reaches the original only if the element is a pointer to it.",
    ],
    [
      /func \w+\([^)]*?(\w+) \[\][\s\S]*\b\1(\[\w+\][.\w]* [-+]?= | :?= |\[\w*:)/,
      "A function gets a copy of a slice's pointer, length and capacity. Writes to elements are shared. Reslicing or appending changes the caller's length only if the result is returned and assigned, though `append` writes into the shared array while there is capacity.",
    ],
    [
      /func \w+\([^)]*\w \.\.\.[\s\S]*\w\.\.\.\)/,
      "`f(s...)` passes the slice itself as the whole variadic parameter, and is allowed after the ordinary arguments.",
    ],
    [
      /func \(\w+ \*?\w+\) \w+\(.*\n\s*\w+\.\w+ [-+*/]?= /,
      "A value receiver is a copy, so changes to its own fields are lost unless it is returned. A pointer receiver changes the original, and Go takes the address of a variable for the call.",
    ],
    [
      /reflect\.TypeOf|%T/,
      "An interface value keeps the exact type of what was put in it, with any type arguments. A declared type is printed after its package, as in `main.T`.",
    ],
    [
      /, (\w+) := range\b[\s\S]*&\1\b/,
      "A `range` variable is a copy of the element. From Go 1.22, one declared with `:=` is new on each turn; before, all turns shared it.",
    ],
    [
      /func \w+\([^)]*?(\w+) \*\w[\s\S]*(\*\1|\b\1\.\w+) [-+]?= /,
      "Arguments are copied. A copied pointer still leads to the caller's variable, so a write through it is seen there, and not in a copy made earlier.",
    ],
    [
      /func \w+\(\w+, \w+ \w+\) \(\w+, \w+\)|\b(\w+), (\w+) = \2, \1\b/,
      "Arguments are copied, and results are lost unless they are assigned. An assignment evaluates its whole right side first, so `a, b = b, a` swaps.",
    ],
    [
      /\btype \w+ struct[\s\S]*\(\) == \w+\(\)/,
      "Two structs of one type are equal if their fields are, provided that every field is comparable.",
    ],
    [
      /\b(Sizeof|Alignof)\(/,
      "A struct with no fields has size zero, and so has an array of them. Other structs may be padded to align their fields.",
    ],
  ],
  myths: [
    /\b(slices?|maps?|arrays?|strings?|channels?) (are|is) (always )?passed by reference|\bpass\b.* or by reference\b/i,
    // Types are checked when the program is compiled.
    /\b(check\w*|know\w*)\b.*\btype\b.* until run.?time|\bunknown\b.* (at|during) compile.time|\bGo is (both )?a (static and )?dynamic/i,
    // At the top of a function, `:=` assigns to a parameter: the two are in one scope.
    /\bshadows?\b.*\bparameter\b|, (\w+) := \1\b.* creates a new variable \1\b/i,
    // It allocates only when the capacity runs out.
    /^`?append\S*( \w+\))? (always )?(creates|makes|allocates) a new (slice|array)\b(?!.*\b(if|when|only)\b)/i,
  ],
};
