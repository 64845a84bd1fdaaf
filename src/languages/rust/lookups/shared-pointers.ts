/** Finds and exchanges `Rc` and `Arc`. */
import { insertBefore, type Replacement, replace } from "../../rules/replacements.ts";
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { bindingOf } from "../names.ts";

const HOMES = { Rc: "std::rc", Arc: "std::sync" };

type Pointer = keyof typeof HOMES;

/** Whether a variable is given a new or a cloned pointer of one of these kinds. */
export function holdsPointer(name: SyntaxNode | undefined, ...kinds: Pointer[]): boolean {
  const path = field(field(bindingOf(name)?.value, "function"), "path");
  return kinds.some((kind) => kind === (field(path, "name") ?? path)?.text);
}

/** Puts one pointer for another throughout a program, its `use` included. */
export function exchanging(root: SyntaxNode, from: Pointer, to: Pointer | "Box"): Replacement[] {
  const path = to === "Box" ? to : `${HOMES[to]}::${to}`;
  const line = to === "Box" ? "" : `use ${path};`;
  return root
    .descendantsOfType(["identifier", "type_identifier"])
    .filter(({ text }) => text === from)
    .flatMap((name) => {
      const { parent } = name;
      const declaration = enclosing(name, "use_declaration");
      if (!declaration) return [parent?.text === `${HOMES[from]}::${from}` ? replace(parent, path) : replace(name, to)];
      if (parent?.type !== "use_list") return [replace(declaration, line)];
      const others = parent.namedChildren.filter(({ id }) => id !== name.id).map(({ text }) => text);
      return [replace(parent, `{${others.join(", ")}}`), insertBefore(declaration, `${line}\n`)];
    });
}
