import type { CompositionReport } from '@mortise/modules';
import { createShop } from '../shop.js';
import { table } from '../table.js';

export async function showModules({ json }: { readonly json?: boolean }): Promise<void> {
  const { modules, services } = (await createShop()).report;
  if (json) return console.log(JSON.stringify({ modules, services }, null, 2));

  const moduleRows = modules.map(({ name, provides, wraps, waitsFor }) => [
    name,
    [...provides, ...wraps.map((service) => `a wrapper of ${service}`)].join(', ') ||
      (waitsFor.length > 0 ? `nothing until you set ${waitsFor.join(', ')}` : 'settings'),
  ]);
  const serviceRows = services.map((service) => [service.name, service.kind, providersOf(service)]);
  console.log(table([['MODULE, IN START ORDER', 'PROVIDES'], ...moduleRows]));
  console.log(`\n${table([['SERVICE', 'KIND', 'PROVIDED BY'], ...serviceRows])}`);
}

function providersOf(service: CompositionReport['services'][number]): string {
  const { providers, isDefault, overridden, wrappedBy } = service;
  return [
    isDefault ? 'default:' : '',
    providers.join(', ') || '(none)',
    overridden.length > 0 ? `(instead of: ${overridden.join(', ')})` : '',
    wrappedBy.length > 0 ? `(wrapped by: ${wrappedBy.join(', ')})` : '',
  ]
    .filter(Boolean)
    .join(' ');
}
