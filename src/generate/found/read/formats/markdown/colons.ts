import { closeContainer, openContainer } from "./containers.ts";
import { attributeIn, type Syntax, type Taken } from "./syntax.ts";

/** A closing line has no name, so all containers of one dialect go by their marks. */
function opened(marks: string, kind: string, title?: string, isCollapsed = false): Taken {
  const container = { name: marks, title, isFold: isCollapsed || /^(?:details|spoiler|collapse)$/.test(kind) };
  return { length: 1, action: (reading, index) => openContainer(reading, index, container) };
}

/** The `:::` containers of Docusaurus, VitePress and Pandoc, and the `///` blocks of MkDocs. */
export const colons: Syntax[] = [
  {
    opening: /^(?::{3,}|\/{3,})$/,
    take: ([marks]) => ({ length: 1, action: (reading, index) => closeContainer(reading, index, marks.slice(0, 3)) }),
  },
  {
    opening: /^:{3,} *(?=[\w{])([\w.-]*)(.*)$/,
    take([, kind = "", rest = ""]): Taken {
      const [attributes = ""] = /\{[^{}]*\}$/.exec(rest) ?? [];
      const words = rest.slice(0, rest.length - attributes.length).trim();
      const title = attributeIn(attributes, "title") ?? words.replace(/^\[(.*)\]$/, "$1");
      return opened(":::", kind, title, attributeIn(attributes, "collapse") === "true");
    },
  },
  {
    opening:
      /^\/{3,} (details|tab|admonition|note|tip|info|hint|warning|caution|danger|error|check|question|example|caption)(?: \| (.*))?$/,
    take: ([, kind = "", title], lines) => ({
      ...opened("///", kind, title),
      length: lines.find(1, (text, offset) => lines.indent(offset) < 4 || !/^\w+: /.test(text)),
    }),
  },
];
