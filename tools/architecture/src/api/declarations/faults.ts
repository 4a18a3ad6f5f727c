import { parseSync, type Node } from 'oxc-parser';
import type { OxcError } from 'oxc-transform';
import { ArchitectureError } from '../../error.js';
import { boundBy } from './mentions.js';

/** A place where a type is not written out, so that it could change unseen. */
export interface Fault {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/**
 * Gives each error to the declaration that it lies in, so that it counts only if that is published.
 * `exported` has the faulty names that the file exports, since its declarations may lack them.
 */
export function faultsIn(
  file: string,
  source: string,
  errors: readonly OxcError[],
  anonymous: string,
): { faults: Map<string, Fault>; exported: string[] } {
  const faults = new Map<string, Fault>();
  const exported: string[] = [];
  if (errors.length === 0) return { faults, exported };
  const parsed = parseSync(file, source);
  if (parsed.errors[0])
    throw new ArchitectureError(`${file} cannot be parsed: ${parsed.errors[0].message}`);
  const bytes = Buffer.from(source);
  for (const { labels, message } of errors) {
    // The transformer counts bytes, and the parser characters.
    const before = bytes.toString('utf8', 0, labels[0]?.start ?? 0);
    const holds = ({ start, end }: Node): boolean => start <= before.length && before.length < end;
    const namesIn = (node: Node | null | undefined): string[] => {
      if (!node) return [];
      if (node.type === 'ExportNamedDeclaration') return namesIn(node.declaration);
      if (node.type === 'ExportDefaultDeclaration')
        return [...boundBy(node.declaration), anonymous];
      if (node.type === 'TSExportAssignment') return [anonymous];
      if (node.type === 'VariableDeclaration')
        return node.declarations.filter(holds).flatMap(boundBy);
      // An assignment such as `parse.strict = true` adds to the type of `parse`.
      if (node.type === 'ExpressionStatement')
        return [/^[^.[\s]*/.exec(source.slice(node.start, node.end))?.[0] ?? ''];
      return boundBy(node);
    };
    const statement = parsed.program.body.find(holds);
    const fault = { file, line: before.split('\n').length, message: plainly(message) };
    for (const name of namesIn(statement)) {
      if (!faults.has(name)) faults.set(name, fault);
      if (statement?.type === 'ExportNamedDeclaration') exported.push(name);
    }
  }
  return { faults, exported };
}

/** The user has set no compiler option, so the message names none. */
function plainly(message: string): string {
  return message.replace(/^TS\d+: /, '').replace(/ with '?--isolatedDeclarations'?/, '');
}
