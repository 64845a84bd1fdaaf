import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { blamed, mismatchOf } from "../../lookups/mismatches.ts";
import { isLiteral, keepsItsValue, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { definitionOf, differOnlyInName, isNumber } from "../../lookups/type-definitions.ts";
import { type Declaration, declarationOf } from "../../names.ts";

function sides(name: SyntaxNode, what: string, type: string | undefined): Sides {
  return {
    sound: `${quoted(name)} is an untyped constant, so it takes the type that each use needs.`,
    broken: `${quoted(name)} is a ${what} of type ${quoted(type)}, and is not converted where another type is needed.`,
  };
}

/** A variable or typed constant on the fault's line that is only a name for a literal, of one of the types that clash. */
function namedLiteral(root: SyntaxNode, fault: Fault): Declaration | undefined {
  const { expression, has = "", wants = "" } = mismatchOf(fault) ?? {};
  const blame = blamed(root, fault, expression, wants);
  const areAlike =
    [has, wants].every((type) => isNumber(root, type) || type === "time.Duration") ||
    differOnlyInName(root, has, wants);
  if (!blame || !areAlike) return undefined;
  const operands = fault.code === "MismatchedTypes" ? [field(blame, "right"), field(blame, "left")] : [blame];
  return operands
    .flatMap((operand) => (operand?.type === "identifier" && declarationOf(operand)) || [])
    .find(
      (each) =>
        isLiteral(each.value) &&
        keepsItsValue(each) &&
        !definitionOf(root, each.type?.text) &&
        // Nobody takes a variable whose type is written out for an untyped constant.
        (each.node.type === "const_spec") === (each.type !== undefined),
    );
}

function untype(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { name, node, value } = namedLiteral(root, fault) ?? {};
  const statement = node?.type === "short_var_declaration" ? node : node?.parent;
  if (
    !name ||
    !node ||
    !value ||
    !statement ||
    value.parent?.namedChildCount !== 1 ||
    statement.type === "var_spec_list"
  )
    return undefined;
  const isConstant = node.type === "const_spec";
  const text = `${name.text} = ${value.text}`;
  return {
    replacements: [isConstant ? replace(node, text) : replace(statement, `const ${text}`)],
    ...sides(name, isConstant ? "constant" : "variable", staticType(name)),
  };
}

function giveType({ name, value }: Captures): Change | undefined {
  const type = staticType(value);
  return name && isLiteral(value)
    ? breaking([insertAfter(name, ` ${type}`)], sides(name, "constant", type))
    : undefined;
}

function toVariable({ declaration, name, value }: Captures): Change | undefined {
  if (!declaration || !name || !value || !isLiteral(value) || declaration.namedChildCount > 1) return undefined;
  const head = declaration.parent?.type === "source_file" ? `var ${name.text} =` : `${name.text} :=`;
  return breaking([replace(declaration, `${head} ${value.text}`)], sides(name, "variable", staticType(value)));
}

const query =
  "(const_declaration (const_spec . name: (_) @name . value: (expression_list . (_) @value .))) @declaration";
const USE = "\nfmt.Println(math.Sqrt(size))";

export const rule: Rule = {
  title: "Only an untyped constant adapts its type",
  text: "An untyped constant takes whichever type each use needs, if its value fits. A variable or a typed constant has one type, which does not change to suit a use: that takes a conversion.",
  link: "https://go.dev/ref/spec#Constants",
  terms: ["untyped", "typed constant", "default type"],
  error: {
    codes: ["IncompatibleAssign", "MismatchedTypes"],
    where: (root, fault) => namedLiteral(root, fault) !== undefined,
  },
  edits: [
    { query, expects: "fails", change: giveType, example: { code: `const size = 4${USE}`, becomes: "size int = 4" } },
    { query, expects: "fails", change: toVariable, example: { code: `const size = 4${USE}`, becomes: "var size = 4" } },
    mendingEdit({ code: `size := 4${USE}`, becomes: "const size = 4" }, untype),
  ],
};
