import { Outbox, type DeadLetter } from '@mortise/events';
import { InvalidArgumentError } from 'commander';
import { table } from '../table.js';
import { withServices } from '../with-services.js';

export function letterId(text: string): number | 'all' {
  if (text === 'all') return text;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give the number of a dead letter, or "all".');
}

export async function showDeadLetters({ json }: { readonly json?: boolean }): Promise<void> {
  const letters: DeadLetter[] = [];
  await withServices({ outbox: Outbox }, async ({ outbox }) => {
    for await (const chunk of outbox.deadLetters()) letters.push(...chunk);
  });
  if (json) return console.log(JSON.stringify({ deadLetters: letters }, null, 2));
  const rows = letters.map(({ id, at, event, listener, channel, error }) => [
    String(id),
    at.toISOString(),
    event,
    `${listener} ${channel}`,
    error,
  ]);
  console.log(
    rows.length === 0
      ? 'There are no dead letters.'
      : table([['ID', 'TIME', 'EVENT', 'LISTENER', 'LAST ERROR'], ...rows]),
  );
}

export async function replay(id: number | 'all'): Promise<void> {
  const count = await withServices({ outbox: Outbox }, ({ outbox }) => outbox.replay(id));
  console.log(`Queued for the running shop to deliver: ${count}.`);
}

export async function discard(id: number | 'all'): Promise<void> {
  console.log(
    `Discarded: ${await withServices({ outbox: Outbox }, ({ outbox }) => outbox.discard(id))}.`,
  );
}
