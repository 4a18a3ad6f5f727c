import { Logger, MortiseError, ScopeSettings, provide, type Provision } from '@mortise/modules';
import { RunningSettings } from '@mortise/setup';

/** While setup is switched off nothing is stored, but a scope's owner must still put its scopes in force. */
export const unstoredScopes: Provision = provide(ScopeSettings, {
  priority: -1,
  uses: { running: RunningSettings, logger: Logger },
  create: ({ running, logger }): ScopeSettings => ({
    read: (scope) => Promise.resolve(running.report(undefined, { scope })),
    write(scope, values) {
      const now = running.report(undefined, { scope });
      const names = Object.keys(values).filter((name) => {
        const value = values[name];
        return value !== undefined && value !== now.find((one) => one.name === name)?.value;
      });
      if (names.length === 0) return Promise.resolve();
      const message = `${names.join(' and ')} cannot be stored while the module "setup" is switched off. Use the configuration file.`;
      return Promise.reject(new MortiseError('invalid', 'setting-refused', message));
    },
    forget: () => Promise.resolve(),
    apply: () =>
      running.apply().catch((error: unknown) => {
        logger.error({ err: error }, 'The changed scopes are not in force yet.');
      }),
  }),
});
