import { packageNameOf } from '@mortise/workspace/layout';
import { readJson, writeJson } from '@nx/devkit';

const WIRING = 'apps/shop/src/wiring.ts';

/**
 * Adds a module to the shop's dependencies and to the end of one of its lists of modules.
 * @param {import('@nx/devkit').Tree} tree
 * @param {'paymentMethods' | 'extensions'} listName
 * @param {string} library
 * @param {string} module
 */
export function wireIntoShop(tree, listName, library, module) {
  const pattern = new RegExp(`(const ${listName}\\b[^=]*= \\[[^\\]]*?),?(\\s*\\];)`);
  const specifier = packageNameOf(library);
  const source = tree.read(WIRING, 'utf8') ?? '';
  const imports = [...source.matchAll(/^import [^;]*? from '([^']+)';\n/gm)];
  if (!pattern.test(source) || imports.length === 0) {
    throw new Error(`${WIRING} has no list named ${listName} to add ${module} to.`);
  }
  if (new RegExp(`\\b${module}\\b`).test(source))
    throw new Error(`The name ${library} is taken by ${module} in ${WIRING}.`);

  const next = imports.find(([, from = '']) => from.startsWith('.') || from > specifier);
  const at = next?.index ?? 0;
  const line = `import { ${module} } from '${specifier}';\n`;
  const imported = source.slice(0, at) + line + source.slice(at);
  tree.write(
    WIRING,
    imported.replace(
      pattern,
      (_, /** @type {string} */ list, /** @type {string} */ end) =>
        `${list}${list.endsWith('[') ? '' : ', '}${module}${end}`,
    ),
  );

  /** @type {import('@mortise/workspace').Project['manifest']} */
  const shop = readJson(tree, 'apps/shop/package.json');
  const dependencies = Object.entries({ ...shop.dependencies, [specifier]: shop.version });
  dependencies.sort(([a], [b]) => a.localeCompare(b, 'en'));
  writeJson(tree, 'apps/shop/package.json', {
    ...shop,
    dependencies: Object.fromEntries(dependencies),
  });
}
