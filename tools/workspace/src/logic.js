import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Visitor, parseSync } from 'oxc-parser';
import { shippedFilesOf, workspaceRoot } from './projects.js';

/** Whatever runs later, decides or repeats. Types, constants and lists need none of these. */
const LOGIC = [
  'ArrowFunctionExpression',
  'FunctionDeclaration',
  'FunctionExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'IfStatement',
  'SwitchStatement',
  'TryStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
];

/**
 * Whether a project's source has a function, a branch or a loop, and so needs tests of its own.
 * @param {{ root: string }} project
 * @returns {boolean}
 */
export function hasLogic(project) {
  return shippedFilesOf(project).some((file) => {
    let isFound = false;
    const visitor = new Visitor(
      Object.fromEntries(LOGIC.map((type) => [type, () => void (isFound = true)])),
    );
    visitor.visit(parseSync(file, readFileSync(join(workspaceRoot, file), 'utf8')).program);
    return isFound;
  });
}
