import { isDeepStrictEqual } from 'node:util';
import type { ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import { currentSettings, saveSettings, type SavingNeeds } from './saving/save.js';
import { PERMISSION, isLocked } from './sections.js';

const settingList = z.object({
  items: z.array(
    z.object({
      name: z.string(),
      section: z.string(),
      label: z.string(),
      value: z.unknown(),
      source: z.enum(['default', 'admin', 'file', 'environment', 'override']),
      locked: z.boolean(),
    }),
  ),
});

const byName = z.record(z.string().max(200), z.unknown());

export function createApiRoutes(needs: SavingNeeds): ApiRoutes {
  const config = { permission: PERMISSION };
  const list = async (): Promise<z.infer<typeof settingList>> => ({
    items: (await currentSettings(needs)).map((one) => ({
      name: one.name,
      section: one.editable.section,
      label: one.editable.label,
      value: one.value,
      source: one.isStored ? 'admin' : one.source,
      locked: isLocked(one),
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
            response: { 200: settingList },
          },
        },
        list,
      );

      api.put(
        '/api/admin/settings',
        {
          config,
          schema: {
            operationId: 'changeSettings',
            summary: 'Change the named settings, all or none',
            body: z.object({
              values: byName.describe('By name. Null goes back to the default.'),
              expected: byName.optional().describe('The values that you last read.'),
            }),
            response: { 200: settingList },
          },
        },
        async ({ body: { values, expected = {} }, protocol, host }) => {
          await saveSettings(needs, {
            values: Object.fromEntries(
              Object.entries(values).map(([name, value]) => [name, value ?? undefined]),
            ),
            origin: `${protocol}://${host}`,
            isAsSeen: ({ name, value }) =>
              !Object.hasOwn(expected, name) || isDeepStrictEqual(expected[name], value),
          });
          return list();
        },
      );
    },
  };
}
