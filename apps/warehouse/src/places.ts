import type { Command } from 'commander';
import { itemName, wholeNumberFrom } from './arguments.js';
import { change, levelRows, placeHeader, run, type Row, type Services } from './running.js';

const PAGE = 500;

async function placeRows({ places }: Services): Promise<Row[]> {
  const all = await places.list();
  return [
    ['place', 'name', 'priority'],
    ...all.map(({ id, name, priority }) => [id, name, priority]),
  ];
}

/** Prints all that lies in one place. */
export function stockIn(place: string): Promise<void> {
  return run(async ({ places }) => {
    const rows = [placeHeader];
    for (let page = await places.stockIn(place, PAGE); page.length > 0;) {
      rows.push(...page.map((one) => [one.variantId, place, one.onHand, one.allocated]));
      page = await places.stockIn(place, PAGE, page.at(-1)?.variantId);
    }
    return rows;
  });
}

/** Prints an item's last movements in one place. */
export function ledgerIn(place: string, item: string): Promise<void> {
  return run(async ({ places }) => {
    const movements = await places.movementsOf(place, { variantId: item });
    return [
      ['time', 'kind', 'on hand', 'note'],
      ...movements.map((one) => [one.at.toISOString(), one.kind, one.change, one.reference]),
    ];
  });
}

/** Adds the commands that are only about places. */
export function addPlaceCommands(warehouse: Command): void {
  warehouse
    .command('places')
    .description('list the places')
    .action(() => run(placeRows));

  warehouse
    .command('add-place')
    .description('add a place, or change the one with this id')
    .argument('<id>', 'letters, digits, hyphens and underscores')
    .argument('[name]', 'what people call it')
    .option('--priority <number>', 'lower numbers are used first', wholeNumberFrom(0))
    .action((id: string, name: string | undefined, { priority }: { readonly priority?: number }) =>
      run(async (services) => {
        const stored = (await services.places.list()).find((one) => one.id === id);
        await services.places.save(id, { name: name ?? stored?.name ?? id, priority });
        return placeRows(services);
      }),
    );

  warehouse
    .command('transfer')
    .description('move units from one place to another')
    .argument('<item>', 'its name', itemName)
    .argument('<quantity>', 'units', wholeNumberFrom(1))
    .requiredOption('--from <id>', 'the place that they leave')
    .requiredOption('--to <id>', 'the place that they reach')
    .option('--note <text>', 'the reason, for the ledger', 'transfer')
    .action(
      (
        item: string,
        quantity: number,
        { from, to, note }: Record<'from' | 'to' | 'note', string>,
      ) =>
        change(async ({ places }) => {
          await places.transfer({ from, to, units: [{ variantId: item, quantity }] }, note);
          return item;
        }, to),
    );

  warehouse
    .command('where')
    .description('show what each place has of an item')
    .argument('<item>', 'its name', itemName)
    .action((item: string) => run((services) => levelRows(services, item)));
}
