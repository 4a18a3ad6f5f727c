import { Command } from '@mortise/web-kit';
import type { Command as Program } from 'commander';
import { createShop } from './shop.js';
import { withServices } from './with-services.js';

/** Adds the commands that modules provide. */
export async function addContributedCommands(mortise: Program): Promise<void> {
  const { services } = await (await createShop()).start({ commands: Command });
  for (const { usage, description, options = {}, uses, run } of services.commands) {
    const words = usage.split(' ').filter((word) => /^\w/.test(word));
    const command = words.reduce(
      (parent, word) => parent.commands.find((one) => one.name() === word) ?? parent.command(word),
      mortise,
    );
    for (let one: Program | null = command; one && one.description() === ''; one = one.parent)
      one.description(description);
    for (const argument of usage.split(' ').slice(words.length)) command.argument(argument);
    for (const [flag, meaning] of Object.entries(options)) command.option(flag, meaning);
    command.action(async () =>
      console.log(await withServices(uses, (needs) => run(needs, command.args, command.opts()))),
    );
  }
}
