/** Edits that take away or add the `pub` of something inside a module. */

import { insertBefore, remove } from "../../rules/replacements.ts";
import type { Change, Edit } from "../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { quoted } from "./expression-text.ts";
import { namesIn } from "./fault-details.ts";
import { listed } from "./wording.ts";

function reachOf(visibility: string, home: string): string {
  if (visibility === "pub") return `code outside the module ${home}`;
  if (visibility === "pub(crate)") return "any code in the crate";
  const scope = visibility.slice("pub(".length, -1).replace(/^in /, "");
  return `any code in ${scope === "super" ? `the parent of ${home}` : quoted(scope)}`;
}

/** Why a struct's other fields are no obstacle. */
function privateNote({ id, type, parent }: SyntaxNode): string {
  const hidden = parent?.namedChildren.filter(
    (each) => each.id !== id && each.type === type && each.firstChild?.type !== "visibility_modifier",
  );
  if (type !== "field_declaration" || !hidden?.length) return "";
  return ` No code outside names the private ${listed(hidden.map((each) => field(each, "name")))}.`;
}

/** `query` captures it as `@item` and its name as `@name`. `code` has a `pub` before `declaration`, and needs it. */
export function visibilityEdits(query: string, code: string, declaration: string): Edit[] {
  const sentences = (item: SyntaxNode, name: SyntaxNode, visibility: string): string[] => {
    const home = quoted(field(enclosing(item, "mod_item"), "name"));
    const struct = enclosing(item.parent, "struct_item");
    const subject = struct ? `The field ${quoted(name)} of ${quoted(field(struct, "name"))}` : quoted(name);
    return [
      `${subject} is marked \`${visibility}\`, so ${reachOf(visibility, home)} may use it.${privateNote(item)}`,
      `${subject} is not marked \`pub\`, so code outside the module ${home} may not use it.`,
    ];
  };
  return [
    {
      query,
      expects: "fails",
      change({ item, name }): Change | undefined {
        const marker = item?.firstChild;
        if (!item || !name || marker?.type !== "visibility_modifier" || !enclosing(item, "mod_item")) return undefined;
        const [before = "", after = ""] = sentences(item, name, marker.text);
        return { replacements: [remove(marker)], before, after };
      },
      example: { code, becomes: `  ${declaration}` },
    },
    {
      query,
      expects: "compiles",
      change({ item, name }, { faults }): Change | undefined {
        if (!item || !name || item.firstChild?.type === "visibility_modifier") return undefined;
        if (!faults.flatMap(namesIn).includes(name.text)) return undefined;
        const [after = "", before = ""] = sentences(item, name, "pub");
        return { replacements: [insertBefore(item, "pub ")], before, after };
      },
      example: { code: code.replace(`pub ${declaration}`, declaration), becomes: `pub ${declaration}` },
    },
  ];
}
