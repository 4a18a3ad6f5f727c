import type { Architecture, Layer } from '../../config/architecture.js';
import { layoutOf } from '../../model/layout.js';
import { readCodebase } from '../../reading/read-codebase.js';
import { makeRepository } from '../../repository.fixture.js';
import { layoutRules } from '../layout/layout-rules.js';
import type { Violation } from '../rule.js';
import { importRules } from './import-rules.js';

export type Files = Record<string, string>;

export const reason = 'For a reason.';

export const layer = (libraries: string[], ...mayImport: string[]): Layer => ({
  libraries,
  mayImport,
  reason,
});

export const workspace: Files = {
  'package.json': JSON.stringify({ name: 'top', workspaces: ['packages/*'] }),
};

/** A package that declares and imports the siblings it uses. */
export function library(name: string, uses: string[] = [], manifest: object = {}): Files {
  return {
    [`packages/${name}/package.json`]: JSON.stringify({
      name: `@acme/${name}`,
      exports: './src/index.ts',
      dependencies: Object.fromEntries(uses.map((used) => [`@acme/${used}`, '*'])),
      ...manifest,
    }),
    [`packages/${name}/src/index.ts`]: uses.map((used) => `import '@acme/${used}';`).join('\n'),
  };
}

export function installed(name: string): Files {
  const main = name.startsWith('@types/') ? 'index.d.ts' : 'index.js';
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({ name }),
    [`node_modules/${name}/${main}`]: '',
  };
}

/** Judges a made-up repository. By default each package may import every other. */
export async function violationsIn(
  files: Files,
  stated: Partial<Architecture> = {},
): Promise<Violation[]> {
  const root = makeRepository(files);
  const architecture = { layers: { all: layer(['packages/*'], 'layer:all') }, ...stated };
  const layout = layoutOf({ root, configFile: 'architecture.config.ts', architecture });
  const model = { ...layout, codebase: await readCodebase(root, { ignore: stated.ignore ?? [] }) };
  return [...(await importRules(layout).judge(model)), ...(await layoutRules(layout).judge(model))];
}

/** Each violation's rule and the first line of its finding. */
export async function findingsIn(files: Files, stated?: Partial<Architecture>): Promise<string[]> {
  const violations = await violationsIn(files, stated);
  return violations.map(({ rule, finding }) => `${rule}: ${finding.split('\n')[0]}`);
}
