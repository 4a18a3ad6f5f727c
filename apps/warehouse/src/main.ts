#!/usr/bin/env node
import { Database } from '@mortise/database';
import { Inventory, MAX_UNITS, type Availability } from '@mortise/inventory';
import { MortiseError, messageOf, type Met } from '@mortise/modules';
import { Command } from 'commander';
import { day, itemName, wholeNumberFrom } from './arguments.js';
import { Deliveries } from './deliveries.js';
import { composeWarehouse } from './wiring.js';

const wanted = { database: Database, inventory: Inventory, deliveries: Deliveries };
type Services = Met<typeof wanted>;
type Row = readonly (string | number | null)[];
interface Noted {
  readonly note: string;
}

/** Runs a command's work and prints its rows, separated by tabs. */
async function run(work: (services: Services) => Promise<readonly Row[]>): Promise<void> {
  const { services, stop } = await composeWarehouse().start(wanted);
  const rows = await work(services).finally(stop);
  for (const row of rows) console.log(row.join('\t'));
}

function stockRows(stock: Iterable<Availability>): Row[] {
  const rows = [...stock].map((one) => [
    one.variantId,
    one.onHand,
    one.committed,
    one.adjustment,
    one.available,
  ]);
  return [['item', 'on hand', 'committed', 'expected', 'available'], ...rows];
}

/** Makes a change in one transaction, then shows the stock of the item that it returns. */
function change(work: (services: Services) => Promise<string>): Promise<void> {
  return run(async (services) => {
    const item = await services.database.transaction(() => work(services));
    return stockRows((await services.inventory.availabilityOf([item])).values());
  });
}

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
    .action((item: string, quantity: number, { note }: Noted) =>
      change(({ inventory }) =>
        inventory.adjust([{ variantId: item, quantity }], note).then(() => item),
      ),
    );
}

stockCommand('count', 'set what is on hand', 0)
  .option('--note <text>', 'the reason, for the ledger', 'stocktake')
  .action((item: string, onHand: number, { note }: Noted) =>
    change(({ inventory }) =>
      inventory.count([{ variantId: item, onHand }], note).then(() => item),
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
  .action((id: number) =>
    change(async ({ inventory, deliveries }) => {
      const { item, quantity } = await deliveries.take(id);
      await inventory.adjust([{ variantId: item, quantity }], `delivery ${id}`);
      return item;
    }),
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
  .action(() =>
    run(async ({ inventory }) => {
      const all: Availability[] = [];
      for await (const chunk of inventory.allStock()) all.push(...chunk);
      return stockRows(all);
    }),
  );

warehouse
  .command('ledger')
  .description("show an item's last 100 movements")
  .argument('<item>', 'its name', itemName)
  .action((item: string) =>
    run(async ({ inventory }) => [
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

await warehouse.parseAsync().catch((error: unknown) => {
  console.error(
    `error [${MortiseError.is(error) ? error.code : 'internal-error'}]: ${messageOf(error)}`,
  );
  process.exitCode = 1;
});
