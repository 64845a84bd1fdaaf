import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { blamed, type Mismatch, mismatchEdit, mismatchOf } from "../../lookups/mismatches.ts";
import { callTaking, resultsOf } from "../../lookups/signatures.ts";
import { conversionOf } from "../../lookups/static-types.ts";
import { asOperand, type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { bareName, definitionOf, shapeOf, structureOf } from "../../lookups/type-definitions.ts";
import { zeroValueOf } from "../../lookups/value-kinds.ts";
import { holderOf } from "../../lookups/variable-uses.ts";
import { declarationOf, methodsOf } from "../../names.ts";

function assert(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  if (shapeOf(node.tree.rootNode, has) !== "interface") return undefined;
  const call = callTaking(node);
  return {
    replacements: [replace((conversionOf(call) && call) ?? node, `${asOperand(node)}.(${wants})`)],
    sound: `The assertion to ${quoted(wants)} leaves it until run time to check the methods of what ${quoted(node)} holds.`,
    broken: `${quoted(node)} has the static type ${quoted(has)}, which lacks a method of ${quoted(wants)}, whatever it holds.`,
  };
}

const STANDARD_METHODS: Record<string, string> = {
  Write: "Write(p []byte) (int, error) { return len(p), nil }",
  Read: "Read(p []byte) (int, error) { return 0, io.EOF }",
  Close: "Close() error { return nil }",
  String: 'String() string { return "" }',
  Error: 'Error() string { return "failed" }',
};

/** The smallest method that an interface would accept, from its name on. */
function stubOf(root: SyntaxNode, wanted: string, name: string): string | undefined {
  const listed = structureOf(root, wanted)?.namedChildren.find((each) => field(each, "name")?.text === name);
  if (!listed) return STANDARD_METHODS[name];
  const zeros = resultsOf(listed).map(zeroValueOf);
  if (zeros.includes(undefined)) return undefined;
  return `${listed.text} {${zeros.length > 0 ? ` return ${zeros.join(", ")} ` : ""}}`;
}

function addMethod(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { has, wants } = mismatchOf(fault) ?? {};
  const name = /\(missing method (\w+)\)$/.exec(fault.message)?.[1];
  if (!has || !wants || !name || shapeOf(root, bareName(has)) === "interface") return undefined;
  const type = bareName(has);
  const declaration = definitionOf(root, type)?.parent;
  const stub = stubOf(root, wants, name);
  if (!declaration || !stub) return undefined;
  return {
    replacements: [insertAfter(methodsOf(root, type).at(-1) ?? declaration, `\n\nfunc (${type}) ${stub}`)],
    sound: `${quoted(type)} declares ${quoted(name)}, so ${quoted(has)} has every method of ${quoted(wants)}, and implements it without saying so.`,
    broken: `${quoted(wants)} asks for a method ${quoted(name)}, and ${quoted(has)} has none of that name.`,
  };
}

/** The interfaces of `io` that are left when one method is not asked for. */
const WITHOUT: Record<string, Record<string, string>> = {
  "io.ReadWriteCloser": { Close: "io.ReadWriter", Read: "io.WriteCloser", Write: "io.ReadCloser" },
  "io.ReadWriter": { Read: "io.Writer", Write: "io.Reader" },
  "io.ReadCloser": { Close: "io.Reader" },
  "io.WriteCloser": { Close: "io.Writer" },
};

/** A type of another package can't be given the method, so the variable asks for less. */
function askForLess(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { expression, has, wants } = mismatchOf(fault) ?? {};
  const name = /\(missing method (\w+)\)$/.exec(fault.message)?.[1];
  const value = blamed(root, fault, expression, wants);
  const holder = value && holderOf(value);
  const type = declarationOf(holder)?.type;
  if (!has || !wants || !name || type?.text !== wants) return undefined;
  if (definitionOf(root, bareName(has)) || shapeOf(root, has) === "interface") return undefined;
  const less = WITHOUT[wants]?.[name] ?? "any";
  const enough = less === "any" ? "asks for no methods" : `asks only for methods that ${quoted(has)} has`;
  return {
    replacements: [replace(type, less)],
    sound: `${quoted(holder)} has the type ${quoted(less)}, which ${enough}, so ${quoted(value)} fits although it has no ${quoted(name)}.`,
    broken: `${quoted(value)} has the type ${quoted(has)}, which has no method ${quoted(name)}, and ${quoted(wants)} asks for one.`,
  };
}

export const rule: Rule = {
  title: "Implementing takes every method",
  text: "A type implements an interface only if its method set has every method that the interface lists, under exactly that name. It is the static type that counts.",
  link: "https://go.dev/ref/spec#Implementing_an_interface",
  terms: ["missing method", "implement", "satisf"],
  error: {
    codes: ["InvalidIfaceAssign", "InvalidConversion", "InvalidTypeArg", "CannotInferTypeArgs"],
    message: /does not (implement|satisfy) .*(missing method|is a field, not a method|unexported method)/,
  },
  edits: [
    mismatchEdit(
      { code: "var held any = io.EOF\nvar err error = held\nfmt.Println(err)", becomes: "held.(error)" },
      assert,
    ),
    mendingEdit(
      { code: "type sink struct{}\nvar w io.Writer = sink{}\nfmt.Println(w)", becomes: "func (sink) Write" },
      addMethod,
    ),
    mendingEdit(
      { code: 'var r io.ReadCloser = strings.NewReader("a")\nfmt.Println(r)', becomes: "r io.Reader" },
      askForLess,
    ),
  ],
};
