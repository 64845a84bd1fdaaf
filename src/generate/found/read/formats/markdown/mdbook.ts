import { addFile, labelsIn, labelsOfFile } from "./code.ts";
import { closeContainer, openContainer } from "./containers.ts";
import { requestOf } from "./includes.ts";
import { attributeIn, type Syntax, type Taken } from "./syntax.ts";

export const mdbook: Syntax[] = [
  {
    opening: /^\{\{ ?#(include|rustdoc_include|playground) +([^\s{}]+)( [^{}]*)?\}\}$/,
    take([, kind = "", target = "", attributes = ""]): Taken {
      const request = requestOf(target, kind);
      const labels = kind === "playground" ? [...labelsOfFile(request.path), ...labelsIn(attributes)] : undefined;
      return { length: 1, action: (reading, index) => addFile(reading, index, request, labels) };
    },
  },
  {
    opening: /^\{\{ ?#(end)?tab( [^{}]*)?\}\}$/,
    take: ([, end, attributes = ""]) => ({
      length: 1,
      action: (reading, index) =>
        end
          ? closeContainer(reading, index, "tab")
          : openContainer(reading, index, { name: "tab", title: attributeIn(attributes, "name") }),
    }),
  },
];
