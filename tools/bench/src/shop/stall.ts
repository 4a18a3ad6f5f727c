import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Postgres } from '@mortise/testing';
import type { Listing } from './catalogue.js';
import type { Entrant, Premises } from './entrant.js';
import { mailboxAt, type Mailbox } from './mailbox.js';
import { questionsAbout, type Questions } from './questions.js';

/** A stocked shop, with what the benchmark keeps about it. */
export interface Stall<Shop extends Entrant = Entrant> {
  readonly shop: Shop;
  readonly database: string;
  readonly url: string;
  readonly catalogue: readonly Listing[];
  readonly questions: Questions;
  readonly mailbox: Mailbox;
}

/** Opens a shop in a new database and a folder, both called `name`. */
export async function setUp<Shop extends Entrant>(
  { postgres, folder }: { postgres: Postgres; folder: string },
  name: string,
  open: (premises: Premises) => Promise<Shop>,
  catalogue: readonly Listing[],
): Promise<Stall<Shop>> {
  console.error(`Stocking ${name}`);
  const [url, mailFolder] = [await postgres.newDatabase(name), join(folder, `${name}-mail`)];
  const mailbox = mailboxAt(mailFolder);
  const shop = await open({ folder: join(folder, name), url, mailFolder, catalogue });
  // Otherwise the plans would depend on whether autovacuum had come by yet.
  await postgres.query('vacuum analyze', name);
  return { shop, database: name, url, catalogue, mailbox, questions: questionsAbout(catalogue) };
}

/** Waits for the sales' mail and for the shop to note that it was sent, and then checks it. */
export async function settle({ shop, mailbox }: Stall): Promise<void> {
  await mailbox.delivered();
  await setTimeout(150);
  mailbox.empty(shop.mailHas);
}
