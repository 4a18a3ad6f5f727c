import { asStaff, codeOf, ok, slotAt, visitorAt } from '@mortise/module-testkit';
import { apiAt } from '@mortise/testing';
import { slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { twoPlaces } from '../shop.fixture.js';

it('manages places, transfers and ledgers through the API', async () => {
  const { address, mug, product, count } = await twoPlaces();
  const api = apiAt(address, asStaff());
  const at = (path) => `/api/admin/locations${path}`;
  const kiosk = { id: 'kiosk', name: 'Kiosk', priority: 100, countries: ['DE'], ships: false };
  await ok(api.put(at('/kiosk'), { name: 'Stall', countries: ['de'], ships: false }));
  expect(await ok(api.put(at('/kiosk'), { name: 'Kiosk' }))).toEqual(kiosk);
  expect((await ok(api.get(at('')))).items.map(({ id }) => id)).toEqual([
    'east',
    'west',
    'default',
    'kiosk',
  ]);
  for (const [id, body] of [
    ['a b', {}],
    ['a', { name: ' ' }],
    ['a', { priority: -1 }],
    ['a', { countries: ['Mars'] }],
  ])
    expect(await codeOf(api.put(at(`/${id}`), { name: 'A', ...body }))).toBe('invalid-place');

  const transfer = (lines) =>
    api.post('/api/admin/stock-transfers', { from: 'west', to: 'east', lines });
  await ok(transfer([mug(1)]));
  expect(await codeOf(transfer([{ variantId: 'nothing', quantity: 1 }]))).toBe('variant-not-found');
  const newest = await ok(api.get(at('/east/movements?limit=1')));
  expect(newest).toMatchObject({ items: [{ kind: 'transfer', change: 1 }], nextCursor: '1' });
  await count(await product('tea', 500), 9, 'east');
  const first = await ok(api.get(at('/east/stock?limit=1')));
  const second = await ok(api.get(at(`/east/stock?limit=1&cursor=${first.nextCursor}`)));
  expect([...first.items, ...second.items].map(({ onHand }) => onHand).sort()).toEqual([3, 9]);
  expect(second.nextCursor).toBeNull();

  expect(await codeOf(api.delete(at('/east')))).toBe('place-in-use');
  expect((await apiAt(address, asStaff('stock.edit')).delete(at('/kiosk'))).status).toBe(403);
  await ok(api.delete(at('/kiosk')));
  expect(await codeOf(api.get(at('/kiosk/stock')))).toBe('place-not-found');
});

it('shows places in the admin, and counts and moves a variant once for a form that is sent twice', async () => {
  const { address, mug, levels, locations } = await twoPlaces();
  const staff = visitorAt(address, asStaff());
  await staff.submit('/admin/locations/-/new', {
    name: '<Kiosk>',
    priority: '7',
    countries: 'de, at',
  });
  expect((await locations.list())[2]).toEqual({
    id: 'kiosk',
    name: '<Kiosk>',
    priority: 7,
    countries: ['DE', 'AT'],
    ships: true,
  });
  expect((await staff.open('/admin/locations')).text).toContain('DE, AT');

  const shown = await slotAt(address, slots.adminStock, { variantId: mug.id }, asStaff());
  expect(shown.text).toMatch(/East\s*2\s*0\s*West\s*3\s*0\s*<Kiosk>/);
  const post = (name, fields) =>
    fetch(`${address}/admin/stock/${mug.id}/${name}`, {
      method: 'POST',
      headers: asStaff(),
      body: new URLSearchParams(fields),
      redirect: 'manual',
    }).then(({ status }) => status);
  const move = {
    seen: 'east:2 west:3 kiosk:0 default:0',
    from: 'west',
    to: 'kiosk',
    quantity: '1',
  };
  expect([
    await post('transfer', { ...move, quantity: '0' }),
    await post('transfer', move),
    await post('transfer', move),
  ]).toEqual([400, 303, 409]);
  const figures = { 'at-east': '0', 'at-west': '6', 'at-kiosk': '1', 'at-default': '0' };
  await post('count', { seen: 'east:2 west:2 kiosk:1 default:0', ...figures });
  expect(await levels(mug)).toBe('west 6/0, kiosk 1/0');

  expect((await staff.open('/admin/locations/west')).text).toMatch(/mug\s*6\s*0/);
  expect((await staff.open('/admin/locations/west?show=ledger')).text).toMatch(
    /count\s*\+4[^]*transfer\s*-1/,
  );
});
