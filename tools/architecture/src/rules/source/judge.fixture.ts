import { loadArchitectureSync } from '../../config/load.js';
import { layoutOf } from '../../model/layout.js';
import { readCodebase } from '../../reading/read-codebase.js';
import { makeRepository } from '../../repository.fixture.js';

/** The text of a configuration with one layer of libraries and one of apps. */
export const configuration = (more) =>
  `export default ${JSON.stringify({
    layers: {
      core: { libraries: ['libs/*'], mayImport: ['layer:core'], reason: 'The core stands alone.' },
      app: { libraries: ['apps/*'], mayImport: ['layer:core'], reason: 'Apps wire the core.' },
    },
    ...more,
  })};`;

/** Runs one family of rules on a made-up repository. */
export async function judge(rules, more, files) {
  const root = makeRepository({
    'architecture.config.ts': configuration(more),
    'apps/shop/index.ts': '',
    ...files,
  });
  const layout = layoutOf(loadArchitectureSync(root));
  const family = rules(layout);
  const codebase = await readCodebase(root, { finders: family.finders });
  return family.judge({ ...layout, codebase });
}
