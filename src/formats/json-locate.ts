import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS } from "./limits.ts";

class SyntaxFault extends Error {
  offset = 0;
}

/** The first syntax error. `JSON.parse` gives no position in some engines, and a different wording in each. */
export function syntaxFault(text: string): { offset: number; cause: string } {
  function stop(offset: number, cause: string): never {
    throw Object.assign(new SyntaxFault(cause), { offset });
  }
  let depth = 0;
  function enter(offset: number): void {
    if (++depth > LIMITS.nesting) stop(offset, `values are nested more than ${LIMITS.nesting} deep`);
  }
  function leave(): void {
    depth--;
  }
  const inWords = (code: string): string => code.replace(/\B[A-Z]/g, " $&").toLowerCase();
  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: leave,
        onArrayEnd: leave,
        onError: (code, offset) =>
          stop(
            offset,
            offset >= text.trimEnd().length ? "the file ends too early" : inWords(printParseErrorCode(code)),
          ),
      },
      { disallowComments: true },
    );
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    return { offset: fault.offset, cause: fault.message };
  }
  return { offset: 0, cause: "it has a character that JSON does not allow" };
}

/** Where a value starts or, if it is missing, the nearest value that should hold it. */
export function offsetOf(text: string, path: (string | number)[]): number {
  const tree = parseTree(text);
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return node.offset;
  }
  return tree?.offset ?? 0;
}
