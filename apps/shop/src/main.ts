#!/usr/bin/env node
import { MortiseError, messageOf } from '@mortise/modules';
import { Command, Option } from 'commander';
import { createApiKey, revokeApiKey } from './commands/api-key.js';
import { audit } from './commands/audit.js';
import { backUpTo, restoreFrom } from './commands/backup.js';
import { showConfig, unsetConfig } from './commands/config.js';
import { discard, letterId, replay, showDeadLetters } from './commands/events.js';
import { exportFile } from './commands/export.js';
import { importFile } from './commands/import.js';
import { showModules } from './commands/modules.js';
import { serve } from './commands/serve.js';
import { addContributedCommands } from './contributed-commands.js';

const mortise = new Command('mortise').description('A modular commerce engine.').configureOutput({
  outputError: (text, write) => write(text.replace(/^error:/, 'error [usage]:')),
});

mortise
  .command('serve')
  .description('migrate the database, then serve the shop')
  .option('--port <number>', 'the port to listen on (default: 3000)')
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .option('--demo', 'fill an empty shop with demo products, and offer a test payment method')
  .action(serve);

mortise
  .command('import <file>')
  .description(
    "import a CSV or .xlsx file, all or nothing: Shopify's, WooCommerce's, Magento's or a plain sheet",
  )
  .option('--dry-run', 'check the file and tell what would change, and write nothing')
  .option('--json', 'print the report as JSON')
  .option(
    '--format <name>',
    'shopify, shopify-inventory, shopify-translations, woocommerce, magento, magento-sources or plain',
  )
  .option(
    '--column <header=field>',
    'read a column as a field, such as "Left=stock" or "#3=ignore"; may be repeated',
    (pair: string, earlier?: string[]) => [...(earlier ?? []), pair],
  )
  .option(
    '--store-view <code=language>',
    'the language or market of a Magento store view, such as "alpine=de-CH"; may be repeated',
    (pair: string, earlier?: string[]) => [...(earlier ?? []), pair],
  )
  .option('--encoding <name>', 'the encoding of a file that is not UTF-8, such as windows-1250')
  .addOption(
    new Option('--decimal-mark <mark>', 'settle numbers such as 1,800').choices(['point', 'comma']),
  )
  .addOption(
    new Option('--weight-unit <unit>', 'the unit of weights that name none').choices([
      'g',
      'kg',
      'lb',
      'oz',
    ]),
  )
  .option('--image-base <url>', "put this before pictures' addresses that name no host")
  .action(importFile);

mortise
  .command('export [file]')
  .description('write the catalogue as CSV, to standard output by default')
  .addOption(
    new Option(
      '--skus <list>',
      'only the names and addresses of these SKUs, separated by commas',
    ).conflicts(['sales', 'from', 'until']),
  )
  .option('--sales', 'the sales in place of the catalogue')
  .option('--from <day>', 'the first day of sales, such as 2030-01-01')
  .option('--until <day>', 'the last day of sales')
  .option('--bom', 'begin with a byte-order mark, which Excel needs to show accents')
  .action(exportFile);

const apiKey = mortise.command('api-key').description('manage keys for the admin API');
apiKey
  .command('create')
  .description('print a new key, which cannot be shown again')
  .requiredOption('--role <role>', 'what the key may do: admin, or a role made in the admin')
  .action(createApiKey);
apiKey.command('revoke <key>').description('make a key useless').action(revokeApiKey);

mortise
  .command('audit')
  .description('check the books, and fail if they do not add up')
  .option('--json', 'print JSON')
  .action(audit);

mortise
  .command('backup <file>')
  .description('write all data as of one moment to a new file, also beside a running server')
  .action(backUpTo);

mortise
  .command('restore <file>')
  .description('fill a new SQLite or PostgreSQL database from a backup')
  .action(restoreFrom);

const events = mortise.command('events').description('manage events that could not be delivered');
events
  .command('dead')
  .description('list the dead letters')
  .option('--json', 'print JSON')
  .action(showDeadLetters);
events
  .command('replay')
  .description('try dead letters again')
  .argument('<id>', 'a number, or all', letterId)
  .action(replay);
events
  .command('discard')
  .description('give dead letters up')
  .argument('<id>', 'a number, or all', letterId)
  .action(discard);

mortise
  .command('modules')
  .description('show the modules in start order, and who provides each service')
  .option('--json', 'print JSON')
  .action(showModules);

mortise
  .command('config')
  .description('show every setting, its value and where that came from')
  .option('--json', 'print JSON')
  .option('--market <id>', 'as they are in one market')
  .action(showConfig)
  .command('unset <names...>')
  .description('clear settings that were made in the admin, such as storefront.theme')
  .option('--market <id>', "clear one market's own values")
  .action((names: string[], _: unknown, command: Command) =>
    unsetConfig(names, command.optsWithGlobals()),
  );

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// A log that cannot be written, as on a full disk, must not stop the shop.
process.stderr.on('error', () => undefined);

try {
  const [, , name = 'help'] = process.argv;
  if (!mortise.commands.some((command) => command.name() === name)) {
    // Help must work with a broken configuration too.
    await addContributedCommands(mortise).catch((error: unknown) => {
      if (!['help', '--help', '-h'].includes(name)) throw error;
    });
  }
  await mortise.parseAsync();
} catch (error) {
  const isExpected = MortiseError.is(error);
  console.error(`error [${isExpected ? error.code : 'internal-error'}]: ${messageOf(error)}`);
  if (isExpected && error.code === 'database-unavailable' && error.cause)
    console.error(messageOf(error.cause));
  if (process.env.MORTISE_DEBUG) console.error(error);
  process.exitCode = 1;
}
