import { ownTablesRule } from './own-tables-rule.js';

const CODE = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

/**
 * A rule that reports whatever matches a selector.
 * @param {string} description
 * @param {string} message
 * @param {readonly string[]} selectors
 * @returns {import('eslint').Rule.RuleModule}
 */
function forbid(description, message, selectors) {
  return {
    meta: { docs: { description } },
    create: (context) => ({
      /** @param {import('eslint').Rule.Node} node */
      [selectors.join(', ')](node) {
        context.report({ node, message });
      },
    }),
  };
}

/**
 * @param {string} path
 * @returns {string}
 */
const isWrittenOut = (path) =>
  `:matches([${path}.type="Literal"], [${path}.type="TemplateLiteral"][${path}.expressions.length=0])`;

/**
 * ESLint's share of the boundaries: what imports alone do not show.
 * @returns {import('eslint').Linter.Config[]}
 */
export function boundaryRules() {
  const rules = {
    'no-environment': forbid(
      'Only apps and tools read the environment. Declare a setting: it is validated, shown by `mortise config`, and set by tests without globals.',
      'A library reaches for process.env',
      [
        'MemberExpression[object.name="process"]:matches([computed=true], [property.name="env"])',
        // Once `process` has another name, nothing can tell what is read from it.
        ':matches(VariableDeclarator[init.name="process"], AssignmentExpression[right.name="process"])',
        'CallExpression > Identifier.arguments[name="process"]',
        'MemberExpression[object.name=/^global(This)?$/]:matches([property.name="process"], [property.value="process"])',
        ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration)[source.value=/^(node:)?process$/]',
        'MemberExpression[object.type="MetaProperty"][property.name="env"]',
      ],
    ),
    'no-computed-imports': forbid(
      'No check can follow a computed path. Write the path out, or let the app load the module from its configuration.',
      'An import that cannot be followed',
      [
        `ImportExpression:not(${isWrittenOut('source')})`,
        `CallExpression[callee.name="require"]:not(${isWrittenOut('arguments.0')})`,
        ':matches(ImportSpecifier[imported.name="createRequire"], MemberExpression[property.name="createRequire"], Property[key.name="createRequire"])',
      ],
    ),
    'own-tables': ownTablesRule(),
  };
  return [
    { files: [CODE], plugins: { mortise: { rules } }, rules: { 'mortise/own-tables': 'error' } },
    { files: [`libs/${CODE}`], rules: { 'mortise/no-environment': 'error' } },
    {
      files: [CODE],
      // The app's loader of configured modules is the one place where a path has to be computed.
      ignores: ['apps/shop/src/configured-modules.ts'],
      rules: { 'mortise/no-computed-imports': 'error' },
    },
  ];
}
