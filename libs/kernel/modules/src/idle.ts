import { MortiseError } from './error.js';
import type { Module } from './module.js';
import type { ResolvedScopes } from './resolve-scopes.js';

/** The settings that a module is waiting for. None, if it has them in any scope or needs none. */
export function awaitedSettings(module: Module, { values }: ResolvedScopes): string[] {
  const valuesOf = (name: string): object[] => {
    const group = values.get(name);
    return group ? [group.shared, ...group.own.values()] : [];
  };
  const activating = module.settings.flatMap(({ name, fields }) =>
    Object.entries(fields)
      .filter(([, field]) => field.activates)
      .map(([key, field]) => ({
        name: `${name}.${key}`,
        isSet: valuesOf(name).some(
          (one) => JSON.stringify(Reflect.get(one, key)) !== JSON.stringify(field.default),
        ),
      })),
  );
  const unset = activating.filter(({ isSet }) => !isSet).map(({ name }) => name);
  if (unset.length === 0 || unset.length === activating.length) return unset;
  // Half a configuration is a mistake, and staying idle would hide it.
  const message = `Module "${module.name}" is only partly configured. Also set ${unset.join(' and ')}.`;
  throw new MortiseError('setup', 'invalid-setting', message);
}
