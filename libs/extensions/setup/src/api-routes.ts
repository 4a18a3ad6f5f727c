import { isDeepStrictEqual } from 'node:util';
import { marketNamed, type MarketDirectory } from '@mortise/product';
import type { ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import { asSeenIn, reportIn, saveIn, scopedIn, type ScopeNeeds } from './saving/in-scope.js';
import { currentSettings, saveSettings, type Edit, type SavingNeeds } from './saving/save.js';
import { PERMISSION, isLocked, type EditableSetting } from './sections.js';

const settingList = z.object({
  items: z.array(
    z.object({
      name: z.string(),
      section: z.string(),
      label: z.string(),
      value: z.unknown(),
      source: z
        .enum(['default', 'admin', 'file', 'environment', 'override', 'market'])
        .describe("`market` for a value that is the market's own."),
      withheld: z
        .boolean()
        .optional()
        .describe(
          "The shop's value does not fit the market, as an amount in another currency does not.",
        ),
      locked: z.boolean(),
    }),
  ),
});

const byName = z.record(z.string().max(200), z.unknown());

const querystring = z.object({
  market: z
    .string()
    .max(100)
    .optional()
    .describe('Only the settings that may differ by market, as they are in this one.'),
});

interface RoutesNeeds extends SavingNeeds, ScopeNeeds {
  readonly markets: MarketDirectory | undefined;
}

export function createApiRoutes(needs: RoutesNeeds): ApiRoutes {
  const scopeOf = async (id?: string): Promise<string | undefined> =>
    (await marketNamed(id, needs.markets))?.id;
  const settingsIn = async (scope?: string): Promise<EditableSetting[]> =>
    scope === undefined ? currentSettings(needs) : scopedIn(await reportIn(needs, scope));
  const config = { permission: PERMISSION };
  const list = async (scope?: string): Promise<z.infer<typeof settingList>> => ({
    items: (await settingsIn(scope)).map((one) => ({
      name: one.name,
      section: one.editable.section,
      label: one.editable.label,
      value: one.value,
      source: one.scope !== undefined ? 'market' : one.isStored ? 'admin' : one.source,
      locked: isLocked(scope === undefined ? one : asSeenIn(one)),
      ...(one.isWithheld && { withheld: true }),
    })),
  });

  return {
    register(api) {
      api.get(
        '/api/admin/settings',
        {
          config,
          schema: {
            operationId: 'listSettings',
            summary: 'The settings that the admin can change',
            querystring,
            response: { 200: settingList },
          },
        },
        async ({ query }) => list(await scopeOf(query.market)),
      );

      api.put(
        '/api/admin/settings',
        {
          config,
          schema: {
            operationId: 'changeSettings',
            summary: 'Change the named settings, all or none',
            querystring,
            body: z.object({
              values: byName.describe(
                "By name. Null goes back to the default, or in a market to the shop's value.",
              ),
              expected: byName.optional().describe('The values that you last read.'),
            }),
            response: { 200: settingList },
          },
        },
        async ({ body: { values, expected = {} }, query, protocol, host }) => {
          const scope = await scopeOf(query.market);
          const edit: Edit = {
            values: Object.fromEntries(
              Object.entries(values).map(([name, value]) => [name, value ?? undefined]),
            ),
            origin: `${protocol}://${host}`,
            isAsSeen: ({ name, value }) =>
              !Object.hasOwn(expected, name) || isDeepStrictEqual(expected[name], value),
          };
          await (scope === undefined ? saveSettings(needs, edit) : saveIn(needs, scope, edit));
          return list(scope);
        },
      );
    },
  };
}
