import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TESTS, sourceFilesIn, workspaceRoot } from './projects.js';

const CREATE_TABLE =
  /\bcreate\s+(?:virtual\s+)?(?:table|view)\s+(?:if\s+not\s+exists\s+)?"?(\w+)/gi;

/**
 * The tables that a project's source creates.
 * @param {{ root: string }} project
 * @returns {string[]}
 */
export function tablesOf({ root }) {
  return sourceFilesIn(root)
    .filter((file) => !new RegExp(TESTS).test(file))
    .flatMap((file) => [...readFileSync(join(workspaceRoot, file), 'utf8').matchAll(CREATE_TABLE)])
    .map(([, table = '']) => table.toLowerCase());
}
