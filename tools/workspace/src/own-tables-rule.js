import { relative, sep } from 'node:path';
import { TESTS } from './layers.js';
import { findProjects, workspaceRoot } from './projects.js';
import { CREATE_TABLE, tablePrefixOf, tablesOf } from './tables.js';

/** A name where SQL or the query builder expects a table. */
const AS_TABLE = /\b(?:from|join|into|update|references|table)\s+"?(\w+)/gi;
const TAKES_TABLE = /^(selectFrom|insertInto|updateTable|deleteFrom|mergeInto|\w+Join|table)$/;

/** @returns {import('eslint').Rule.RuleModule} */
export function ownTablesRule() {
  const projects = findProjects().filter(({ layer }) => layer !== 'tool');
  const owners = new Map(projects.flatMap((one) => tablesOf(one).map((table) => [table, one])));
  // Longest first, so that a table of catalog-files is not taken for one of catalog.
  const byPrefix = projects.toSorted((a, b) => b.name.length - a.name.length);

  return {
    meta: {
      docs: {
        description:
          'A library owns its tables, which carry its name, and may change them at will. Ask the owner through its API, with a batch call for lists.',
      },
    },
    create(context) {
      const file = relative(workspaceRoot, context.filename).replaceAll(sep, '/');
      const self = projects.find(({ root }) => file.startsWith(`${root}/`));
      if (!self) return {};

      /**
       * @param {import('eslint').Rule.Node} node
       * @param {string} text
       */
      const inspect = (node, text) => {
        const { parent } = node;
        const callee = parent?.type === 'CallExpression' ? parent.callee : undefined;
        const method =
          callee?.type === 'MemberExpression' ? context.sourceCode.getText(callee.property) : '';
        const sql = TAKES_TABLE.test(method) ? `from ${text}` : text;
        const usedAsTable = [...sql.matchAll(AS_TABLE)].map(([, name = '']) => name.toLowerCase());

        for (const word of new Set(text.toLowerCase().match(/\w+/g))) {
          const owner = usedAsTable.includes(word)
            ? byPrefix.find((one) => word.startsWith(tablePrefixOf(one)))
            : owners.get(word);
          if (owner && owner !== self) {
            context.report({
              node,
              message: `${self.name} -> ${owner.name}: it names the table ${word}`,
            });
          }
        }
        for (const [, table = ''] of new RegExp(TESTS).test(file)
          ? []
          : text.matchAll(CREATE_TABLE)) {
          if (table.startsWith(tablePrefixOf(self))) continue;
          const message = `${self.name} creates ${table}, whose name must start with ${tablePrefixOf(self)}`;
          context.report({ node, message });
        }
      };

      return {
        Literal: (node) => inspect(node, typeof node.value === 'string' ? node.value : ''),
        TemplateElement: (node) => inspect(node, node.value.raw),
      };
    },
  };
}
