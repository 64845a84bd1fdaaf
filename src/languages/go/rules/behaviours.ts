import type { Rule } from "../../rules.ts";

/** Takes the address of a `range` variable, or closes over one. */
const KEEPS_LOOP_VARIABLE = /, (\w+) := range\b[\s\S]*(&|\bfunc\(\) \{[^}]*)\b\1\b/;

/** Why Go code does what it does when it runs. */
export const BEHAVIOURS = {
  deferOrder: {
    when: /\bdefer\b[\s\S]*\bdefer\b|\bdefer fmt\./,
    text: "Deferred calls run last first when the function ends. Their arguments are evaluated at the `defer` statement.",
    signs: [/defer/i, /order|last|evaluat/i],
  },
  freshClosure: {
    when: /\) func\(.*\{\n[\s\S]*\treturn func\(/,
    text: "Each call of the outer function makes new local variables. A closure keeps those of its own call, and changes to them last between its calls.",
    signs: [/closure|captur/i, /\b(own|new|each|same|fresh)\b/i],
  },
  kind: {
    when: /reflect\.TypeOf\(.*\)\.Kind\(\)/,
    text: "`Kind` describes the underlying type, so a type defined from a struct type is a struct too.",
    signs: [/\bkind\b|also an? \w+ type/i, /underlying/i],
  },
  pointerConversion: {
    when: /\(\*\w+\)\(&/,
    text: "Converting a pointer copies only the pointer, so both names reach one value. Conversions ignore struct tags.",
    signs: [/conver/i, /pointer/i, /cop(y|ie)|same|share/i],
  },
  structConversion: {
    when: /type (\w+) struct[\s\S]*type (\w+) struct[\s\S]*(\w+) := (\1|\2)\(\w+\)\n[\s\S]*\b\3\.\w+ = /,
    text: "Structs with the same field names and types, in the same order, convert to each other. The result is a copy, with the methods of its new type.",
    signs: [/conver/i, /\b(makes?|creates?|gives?|is|get) a (new )?copy|copies the (whole )?(struct|value)/i],
  },
  nilAssertion: {
    when: /\bvar (\w+) (interface\{\}|any)\n\t[^\n]*\b\1\.\(/,
    text: "An assertion on a nil interface always fails, even one to `interface{}`. It panics, or gives `false` where it has a second result.",
    signs: [/\bnil\b/, /assert|\.\(/i],
  },
  assertion: {
    when: /[\w\]]\.\((?!type)/,
    text: "`x.(T)` succeeds only if `x` is not nil and holds exactly the type `T`, or one that implements `T` if that is an interface. Otherwise it panics, unless it has a second result.",
    signs: [
      /assert/i,
      /dynamic type|stored|concrete|holds?\b|exact/i,
      /panic|\bnil\b|\bok\b|not do any|identical|exact/i,
    ],
  },
  ownMethods: {
    when: /\) String\(\) string[\s\S]*[^\w.](u?int\d*|string|float\d+)\(\w+\)/,
    text: "Methods belong to a type, not to a value. Converted to a plain `int` or `string`, a value has no `String` method for `fmt` to call.",
    signs: [/method sets?|methods/i, /\bown\b|new type|\blos(e|es|t)\b/i],
  },
  stringer: {
    when: /\) String\(\) string/,
    text: "For `Println`, `%v` and `%s`, `fmt` calls the value's `Error` method, or else its `String`. A converted value has the methods of its new type, and a pointer method counts only for a pointer.",
    signs: [/String\(\)|Stringer/i, /fmt|print/i],
  },
  slicePointer: {
    when: /func \w+\([^)]*?(\w+) \*\[\][\s\S]*\*\1 = /,
    text: "Through a pointer to a slice, a function can replace the caller's slice itself, length and all.",
    signs: [/pointer/i, /slice/i, /modif|chang|in place/i],
  },
  appendInPlace: {
    when: /append\(\w+\[\w*:\w+\]/,
    text: "`append` writes into the same array while there is capacity, so appending to a shorter slice overwrites what follows it.",
    signs: [/append/i, /(underlying|backing|same) array/i, /capacity|room|overwr/i],
  },
  arrayCopy: {
    when: /^func \w+\([^)]*?(\w+) \[\d+\].*\{(?: |\n(?:\t.*\n|\n)*?\t+)\1\[\w+\] = /m,
    text: "An array is copied when it is passed or assigned, so the caller's is not changed.",
    signs: [/array/i, /cop(y|ie)/i],
  },
  pointerElements: {
    when: /\(\[\]\*\w+\{&[a-z]\w*\}\)/,
    text: "A slice of pointers holds copies of the pointers, so a change through an element reaches the variable that it points to.",
    signs: [/(array|slice) of pointers|pointer to the struct/i],
  },
  literalCopies: {
    when: /\(\[\]\w+\{[a-z]\w*\}\)/,
    text: "A slice literal holds copies of what is put in it, so assigning to an element, or to its fields, leaves the original alone.",
    signs: [/cop(y|ie)/i, /array|slice/i, /pass|contain|put/i],
  },
  rangeCopy: {
    when: /, (\w+) := range\b[\s\S]*\b\1(\.\w+)* ?([-+*]?= |\+\+)/,
    text: "A `range` value is a copy of the element, so assigning to it leaves the element as it was. If the element is a pointer, a write through the copy still reaches what it points to.",
    signs: [/range|loop/i, /cop(y|ie)/i],
  },
  sliceHeader: {
    when: /^func \w+\([^)]*?(\w+) \[\].*\{(?: |\n(?:\t.*\n|\n)*?\t+)(?:(?:\w+, )*\1 :?= |.*\bappend\(\1\b|return \1\[\w*:)/m,
    text: "A function gets a copy of a slice's pointer, length and capacity, so reslicing or appending there leaves the caller's length as it was. The array is shared: writes to elements reach it, and so do appends that fit.",
    signs: [/slice/i, /by (value|copy)|\bcopy\b|header/i, /\b(not|cannot|local)\b|n't/i],
  },
  sliceShared: {
    when: /^func \w+\([^)]*?(\w+) \[\].*\{(?: |\n(?:\t.*\n|\n)*?\t+)\1\[\w+\][.\w]*( [-+]?= |\+\+)/m,
    text: "A copy of a slice points to the same array, so a function's writes to its elements are seen by the caller.",
    signs: [/\bshares?\b|same (\w+ )?array|pointer to (those|the) (values|elements)|reflected in|visible to/i],
  },
  spread: {
    when: /func \w+\([^)]*\w \.\.\.[\s\S]*\w\.\.\.\)/,
    text: "`f(s...)` passes the slice itself as the whole variadic parameter, and is allowed after the ordinary arguments.",
    signs: [/variadic/i, /slice itself|same (slice|array)|share/i],
  },
  receiver: {
    when: /func \(\w+ \*?\w+\) \w+\(.*\n\s*\w+\.\w+( [-+*/]?= |\+\+)/,
    text: "A value receiver is a copy, so changes to its own fields are lost unless it is returned. A pointer receiver changes the original, and Go takes the address of a variable for the call.",
    signs: [/receiver/i, /cop(y|ie)|original|address/i],
  },
  dynamicType: {
    when: /reflect\.TypeOf|%T/,
    text: "An interface value keeps the exact type of what was put in it, with any type arguments. A declared type is printed after its package, as in `main.T`.",
    signs: [/instantiat|dynamic type|concrete type|reflect/i, /named type|\bname\b|keeps?|stored/i],
  },
  freshLoopVariable: {
    when: KEEPS_LOOP_VARIABLE,
    text: "From Go 1.22, a loop variable declared with `:=` is new on each turn. Before, all turns shared one, and so did every pointer to it or closure over it.",
    signs: [/\b1\.22\b/, /(each|every|per)[ -](iteration|turn|pass)/i],
  },
  loopVariable: {
    when: KEEPS_LOOP_VARIABLE,
    text: "A `range` variable is a copy of the element. From Go 1.22, one declared with `:=` is new on each turn; before, all turns shared it.",
    signs: [/loop|range/i, /variable/i, /address|same|each iteration/i],
  },
  pointerReassigned: {
    when: /^func \w+\([^)]*?(\w+) \*\w.*\{(?: |\n(?:\t.*\n|\n)*?\t+)\1 = /m,
    text: "A pointer parameter is a copy too. Pointing it somewhere else leaves the caller's pointer as it was.",
    signs: [/pointer/i, /cop(y|ie)|by value|local/i],
  },
  pointerArgument: {
    when: /func \w+\([^)]*?(\w+) \*\w[\s\S]*(\*\1|\b\1\.\w+) [-+]?= /,
    text: "Arguments are copied, but a copied pointer still leads to the caller's variable, so a write through it is seen there.",
    signs: [/pointer/i, /cop(y|ie)|by value|points (to|\()|pointers to passed/i],
  },
  valueArgument: {
    when: /func \w+\((\w+)(, \w+)* \w+\) \{\n\t\1(, \w+)* = /,
    text: "Arguments are copied, so assigning to a parameter changes nothing for the caller. That takes a pointer.",
    signs: [/\bcop(y|ie)|by value|new variables/i, /argument|parameter|\bpass/i],
  },
  resultLost: {
    when: /^func (\w+)\([^()]*\) [^{\n]+\{[\s\S]*^\t(\w+(, \w+)* = )?\1\(/m,
    text: "A function works on copies of its arguments, and what it returns is lost unless it is assigned.",
    signs: [/return|result/i, /ignor|discard|assign(?!ab)|\blost|\bsave|to a variable/i],
  },
  structEquality: {
    when: /\btype \w+ struct[\s\S]*\(\) == \w+\(\)/,
    text: "Two structs of one type are equal if their fields are, provided that every field is comparable.",
    signs: [/\bstruct/i, /compar/i],
  },
  promotion: {
    when: /struct \{\n(\t.*\n)*?\t\*?[A-Z]\w*\n/,
    text: "The fields and methods of an embedded type are promoted: the short selector means the one at the shallowest depth.",
    signs: [/shallowest|promot/i],
  },
  runes: {
    when: /\[\]rune\(|range "/,
    text: "A string holds bytes. `[]rune(s)` and `range` decode them as UTF-8, and a rune prints as its number.",
    signs: [/\brunes?\b/i, /byte|code point|int32/i],
  },
  emptyStruct: {
    when: /\b(Sizeof|Alignof)\(/,
    text: "A struct with no fields has size zero, and so has an array of them. Other structs may be padded to align their fields.",
    signs: [/empty struct|struct ?\{\}/i, /size|storage|memory/i],
  },
} satisfies Record<string, Rule>;
