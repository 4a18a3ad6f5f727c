import { Logger, MortiseError, ScopeSettings, provide, type Provision } from '@mortise/modules';
import { RunningSettings } from '@mortise/setup';

/** While setup is switched off nothing is stored, but a scope's owner must still put its scopes in force. */
export const unstoredScopes: Provision = provide(ScopeSettings, {
  priority: -1,
  uses: { running: RunningSettings, logger: Logger },
  create: ({ running, logger }): ScopeSettings => ({
    read: async (scope) => running.report(undefined, { scope }),
    async write(scope, values) {
      const now = running.report(undefined, { scope });
      const names = Object.keys(values).filter((name) => {
        const value = values[name];
        return value !== undefined && value !== now.find((one) => one.name === name)?.value;
      });
      if (names.length === 0) return;
      const message = `${names.join(' and ')} cannot be stored while the module "setup" is switched off. Use the configuration file.`;
      throw new MortiseError('invalid', 'setting-refused', message);
    },
    forget: async () => undefined,
    apply: () =>
      running.apply().catch((error: unknown) => {
        logger.error({ err: error }, 'The changed scopes are not in force yet.');
      }),
  }),
});
