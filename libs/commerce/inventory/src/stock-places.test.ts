import { standIn, startModule } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import {
  AvailabilityAdjuster,
  Commitments,
  Inventory,
  OngoingSalesCalculator,
  StockPlaces,
  inventoryModule,
  noOngoingSales,
  onePlace,
} from './index.js';

const mugs = (quantity) => [{ variantId: 'mug', quantity }];

async function withFiveMugs(...standIns) {
  const started = await startModule(inventoryModule, {
    standIns: [standIn(OngoingSalesCalculator, noOngoingSales), ...standIns],
    wanted: { inventory: Inventory, commitments: Commitments },
  });
  await started.inventory.count([{ variantId: 'mug', onHand: 5 }], 'count');
  return started;
}

it('has one place that reaches everyone, and refuses any other', async () => {
  const { inventory, commitments } = await withFiveMugs();
  const count = (onHand, place) =>
    inventory.count([{ variantId: 'mug', onHand }], 'count', { place });
  await count(4, 'default');
  await expect(count(9, 'attic')).rejects.toMatchObject({ code: 'place-not-found' });
  const reach = { countries: ['JP'] };
  await inventory.claim({ claimant: 'ada', demands: mugs(4), reach }, () =>
    inventory.allocate(mugs(4), 'first', reach),
  );
  await inventory.commit(mugs(1), 'first');
  await inventory.commit(mugs(2), 'second');
  await inventory.ship(mugs(1), 'first');

  const [place] = await inventory.places();
  expect((await inventory.levelsOf(['mug'])).get('mug')).toEqual([
    { ...place, onHand: 3, allocated: 2 },
  ]);
  expect(await inventory.allocationsOf('second')).toEqual([]);
  expect(await commitments.of('mug')).toEqual([
    { variantId: 'mug', quantity: 2, reference: 'second' },
  ]);
});

it('grants no more than is within reach, where expected units can be sent but not collected', async () => {
  const { inventory } = await withFiveMugs(
    standIn(StockPlaces, { ...onePlace, reachable: async () => new Map([['mug', 2]]) }),
    standIn(AvailabilityAdjuster, { adjustmentsFor: async () => new Map([['mug', 1]]) }),
  );
  const demands = [{ variantId: 'mug', quantity: 3, optional: true }];
  const shortagesFor = (reach) =>
    inventory.claim({ claimant: 'ada', demands, reach }, async (found) => found);
  expect(await shortagesFor({ countries: ['JP'] })).toEqual([]);
  expect(await shortagesFor({ place: 'kiosk' })).toEqual([
    { variantId: 'mug', wanted: 3, available: 2, missing: 1, isOutOfReach: true },
  ]);
});

it('locks stock for an allocation, and adds the other places to the count of one', async () => {
  let locked;
  const { inventory } = await withFiveMugs(
    standIn(StockPlaces, {
      allocate: async (_sale, lock) => void (locked = await lock()),
      levelsOf: async () =>
        new Map([
          [
            'mug',
            [
              { id: 'east', onHand: 2 },
              { id: 'west', onHand: 3 },
            ],
          ],
        ]),
      follow: async () => undefined,
    }),
  );
  await inventory.count([{ variantId: 'mug', onHand: 10 }], 'count', { place: 'east' });
  await inventory.allocate(mugs(1), 'sale', {});
  expect(locked).toMatchObject([{ variantId: 'mug', onHand: 13 }]);
});
