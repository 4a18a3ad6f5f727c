import type { CompositionReport } from '@mortise/modules';
import { composeShop } from '../shop.js';
import { table } from '../table.js';

export async function showModules({ json }: { readonly json?: boolean }): Promise<void> {
  const { modules, services } = (await composeShop()).report;
  if (json) return console.log(JSON.stringify({ modules, services }, null, 2));

  const moduleRows = modules.map(({ name, provides }) => [
    name,
    provides.join(', ') || '(settings only)',
  ]);
  const serviceRows = services.map((service) => [service.name, service.kind, providersOf(service)]);
  console.log(table([['MODULE, IN START ORDER', 'PROVIDES'], ...moduleRows]));
  console.log(`\n${table([['SERVICE', 'KIND', 'PROVIDED BY'], ...serviceRows])}`);
}

function providersOf({
  providers,
  isDefault,
  overridden,
}: CompositionReport['services'][number]): string {
  const names = providers.join(', ') || '(none)';
  if (isDefault) return `default: ${names}`;
  return overridden.length > 0 ? `${names} (instead of: ${overridden.join(', ')})` : names;
}
