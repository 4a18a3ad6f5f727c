import { MortiseError } from './error.js';
import type { Module } from './module.js';
import type { ResolvedSettings } from './resolve-settings.js';

/** The settings that a module is waiting for. None, if it has them or needs none. */
export function awaitedSettings(module: Module, { values }: ResolvedSettings): string[] {
  const activating = module.settings.flatMap(({ name, fields }) =>
    Object.entries(fields)
      .filter(([, field]) => field.activates)
      .map(([key, field]) => ({
        name: `${name}.${key}`,
        isSet:
          JSON.stringify(Reflect.get(values.get(name) ?? {}, key)) !==
          JSON.stringify(field.default),
      })),
  );
  const unset = activating.filter(({ isSet }) => !isSet).map(({ name }) => name);
  if (unset.length === 0 || unset.length === activating.length) return unset;
  // Half a configuration is a mistake, and staying idle would hide it.
  const message = `Module "${module.name}" is only partly configured. Also set ${unset.join(' and ')}.`;
  throw new MortiseError('setup', 'invalid-setting', message);
}
