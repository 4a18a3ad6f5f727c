import { readFile } from 'node:fs/promises';
import { AddressBook, CustomerSignIn, Customers } from '@mortise/customer';
import { Database } from '@mortise/database';
import {
  MortiseError,
  defineModule,
  ifProvided,
  messageOf,
  provide,
  type Module,
} from '@mortise/modules';
import {
  AdminScreens,
  TableReader,
  WebSettings,
  provideCommand,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-core';
import { PATH, PERMISSION, createAdminScreens } from './admin-screens.js';
import { german } from './german.js';
import { importCustomers, listed } from './import-customers.js';

const uses = {
  database: Database,
  reader: ifProvided(TableReader),
  customers: ifProvided(Customers),
  signIn: ifProvided(CustomerSignIn),
  addressBook: ifProvided(AddressBook),
};

const command = provideCommand({
  usage: 'customers import <file>',
  description: "import customers from Shopify's export or a plain sheet",
  options: {
    '--dry-run': 'check the file, and write nothing',
    '--encoding <name>': 'the encoding of a file that is not UTF-8, such as windows-1250',
  },
  uses,
  async run(needs, [path = ''], options) {
    const bytes = await readFile(path).catch((error: unknown) => {
      throw new MortiseError(
        'invalid',
        'unreadable-file',
        `Cannot read ${path}: ${messageOf(error)}`,
      );
    });
    const [dryRun, encoding] = [options.dryRun === true, options.encoding?.toString()];
    const { added, known, warnings, errors } = await importCustomers(needs, bytes, {
      dryRun,
      encoding,
    });
    if (errors.length > 0)
      throw new MortiseError(
        'invalid',
        'invalid-customer',
        ['Nothing was imported.', ...listed(errors)].join('\n'),
      );
    const tally = `${added.length} new, ${known} already here.`;
    return [
      ...listed(warnings),
      dryRun ? `${tally} Nothing was written.` : `Imported: ${tally}`,
    ].join('\n');
  },
});

/** Gives the customers of a former shop their accounts. */
export const customerImportModule: Module = defineModule({
  name: 'customer-import',
  provides: [
    provide(AdminScreens, { uses: { ...uses, web: WebSettings }, create: createAdminScreens }),
    command,
    ...providePermissions({ [PERMISSION]: 'Import customers' }),
    ...provideMenu({
      label: 'Import customers',
      href: PATH,
      permission: PERMISSION,
      group: 'Sales',
      order: 49,
    }),
    provideTranslations('de', german),
  ],
});
