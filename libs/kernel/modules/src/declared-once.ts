import { MortiseError } from './error.js';
import type { Default, Module } from './module.js';
import { declarationOf, type Need } from './service.js';

/** Services are matched by name, so a second declaration would reach one without importing its library. */
export function refuseRedeclared(modules: readonly Module[], defaults: readonly Default[]): void {
  const mentions = [
    ...modules.flatMap(({ name, settings, provides, wraps }) =>
      [
        ...settings,
        ...[...provides, ...wraps].flatMap(({ service, uses }) => [
          service,
          ...Object.values(uses),
        ]),
      ].map((need) => ({ need, by: `module "${name}"` })),
    ),
    ...defaults.map(({ label, provision }) => ({
      need: provision.service,
      by: `the default "${label}"`,
    })),
  ];
  const firsts = new Map<string, { readonly need: Need; readonly by: string }>();
  for (const mention of mentions) {
    const { need, by } = mention;
    const what = `${need.kind === 'settings' ? 'group of settings' : 'service'} ${need.name}`;
    const first = firsts.get(what) ?? mention;
    firsts.set(what, first);
    if (declarationOf(first.need) === declarationOf(need)) continue;
    const message = `The ${what} is declared twice: ${first.by} has one declaration, and ${by} another. Import it from the library that owns it, or rename one.`;
    throw new MortiseError('setup', 'duplicate-name', message);
  }
}
