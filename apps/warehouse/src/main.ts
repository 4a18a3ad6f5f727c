#!/usr/bin/env node
import { MAX_UNITS, type Availability } from '@mortise/inventory';
import { MortiseError, messageOf } from '@mortise/modules';
import { Command } from 'commander';
import { day, itemName, wholeNumberFrom } from './arguments.js';
import { addPlaceCommands, ledgerIn, stockIn } from './places.js';
import { change, run, stockRows } from './running.js';

interface Placed {
  readonly place?: string;
}
interface Noted extends Placed {
  readonly note: string;
}

const PLACE = '--place <id>';

const warehouse = new Command('warehouse').description('Keeps stock.');

function stockCommand(name: string, description: string, least: number): Command {
  return warehouse
    .command(name)
    .description(description)
    .argument('<item>', 'any name', itemName)
    .argument('<quantity>', 'units', wholeNumberFrom(least));
}

for (const [name, description, least] of [
  ['receive', 'add units that have come', 1],
  ['adjust', 'add units, or take them away with a negative quantity', -MAX_UNITS],
] as const) {
  stockCommand(name, description, least)
    .option('--note <text>', 'the reason, for the ledger', name)
    .option(PLACE, 'where it happened')
    .action((item: string, quantity: number, { note, place }: Noted) =>
      change(
        ({ inventory }) =>
          inventory.adjust([{ variantId: item, quantity }], note, { place }).then(() => item),
        place,
      ),
    );
}

stockCommand('count', 'set what is on hand', 0)
  .option('--note <text>', 'the reason, for the ledger', 'stocktake')
  .option(PLACE, 'count only this place')
  .action((item: string, onHand: number, { note, place }: Noted) =>
    change(
      ({ inventory }) =>
        inventory.count([{ variantId: item, onHand }], note, { place }).then(() => item),
      place,
    ),
  );

stockCommand('expect', 'note a delivery that is on its way', 1)
  .requiredOption('--on <date>', 'when it is due, as YYYY-MM-DD', day)
  .action((item: string, quantity: number, { on }: { readonly on: string }) =>
    change(async ({ inventory, deliveries }) => {
      // Puts a new item on the list.
      await inventory.count([{ variantId: item }], 'expected');
      return (await deliveries.expect({ item, quantity, due: on })).item;
    }),
  );

warehouse
  .command('arrived')
  .description('receive an expected delivery')
  .argument('<delivery>', 'its number', wholeNumberFrom(1))
  .option(PLACE, 'where it has come to')
  .action((id: number, { place }: Placed) =>
    change(async ({ inventory, deliveries }) => {
      const { item, quantity } = await deliveries.take(id);
      await inventory.adjust([{ variantId: item, quantity }], `delivery ${id}`, { place });
      return item;
    }, place),
  );

warehouse
  .command('drop')
  .description('stop expecting a delivery')
  .argument('<delivery>', 'its number', wholeNumberFrom(1))
  .action((id: number) => change(async ({ deliveries }) => (await deliveries.take(id)).item));

warehouse
  .command('deliveries')
  .description('list the expected deliveries')
  .action(() =>
    run(async ({ deliveries }) => [
      ['delivery', 'item', 'quantity', 'due'],
      ...(await deliveries.list()).map(({ id, item, quantity, due }) => [id, item, quantity, due]),
    ]),
  );

warehouse
  .command('list')
  .description('list all stock')
  .option(PLACE, 'only what lies in this place')
  .action(({ place }: Placed) =>
    place !== undefined
      ? stockIn(place)
      : run(async ({ inventory }) => {
          const all: Availability[] = [];
          for await (const chunk of inventory.allStock()) all.push(...chunk);
          return stockRows(all);
        }),
  );

warehouse
  .command('ledger')
  .description("show an item's last 100 movements")
  .argument('<item>', 'its name', itemName)
  .option(PLACE, 'only those in this place')
  .action((item: string, { place }: Placed) =>
    place !== undefined
      ? ledgerIn(place, item)
      : run(async ({ inventory }) => [
          ['time', 'kind', 'on hand', 'committed', 'note'],
          ...(await inventory.movementsOf(item)).map((m) => [
            m.at.toISOString(),
            m.kind,
            m.onHandChange,
            m.committedChange,
            m.reference,
          ]),
        ]),
  );

addPlaceCommands(warehouse);

await warehouse.parseAsync().catch((error: unknown) => {
  console.error(
    `error [${MortiseError.is(error) ? error.code : 'internal-error'}]: ${messageOf(error)}`,
  );
  process.exitCode = 1;
});
