import { connect } from '@mortise/database/connect';
import { closeAfter, databases, manualClock } from '@mortise/testing';
import { expect, it } from 'vitest';
import { accessSchema, createApiKeys } from './index.js';

it.each(databases)(
  'knows a key until it is revoked, without storing it, on $name',
  async ({ newUrl }) => {
    const database = closeAfter(await connect(await newUrl(), [accessSchema]));
    const keys = createApiKeys({ database, clock: manualClock() });
    await expect(keys.create('root')).rejects.toMatchObject({ code: 'unknown-role' });
    const key = await keys.create('admin');

    const [row] = await database.tables().selectFrom('access_api_keys').selectAll().execute();
    expect(JSON.stringify(row)).not.toContain(key.slice(-20));
    expect(await keys.holderOf(key)).toMatchObject({ role: 'admin' });
    expect(await keys.holderOf(row.hash)).toBeUndefined();

    await keys.revoke(key);
    expect(await keys.holderOf(key)).toBeUndefined();
    await expect(keys.revoke(key)).rejects.toMatchObject({ code: 'api-key-not-found' });
  },
);
