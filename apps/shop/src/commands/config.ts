import { createShop } from '../shop.js';
import { table } from '../table.js';

export async function showConfig({ json }: { readonly json?: boolean }): Promise<void> {
  const { settings } = (await createShop()).report;
  if (json) return console.log(JSON.stringify({ settings }, null, 2));
  const rows = settings.map(({ name, env, source, value }) => [
    name,
    env,
    source,
    JSON.stringify(value),
  ]);
  console.log(table([['SETTING', 'VARIABLE', 'FROM', 'VALUE'], ...rows]));
}
