import { createReadStream } from 'node:fs';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FastifyReply } from 'fastify';

/** By way of a file, so that a slow reader keeps no snapshot open, and a failure is not sent as half a table. */
export async function sendCsv(
  reply: FastifyReply,
  name: string,
  produce: (write: (text: string) => Promise<void>) => Promise<unknown>,
): Promise<FastifyReply> {
  const folder = await mkdtemp(join(tmpdir(), 'mortise-export-'));
  const path = join(folder, name);
  try {
    const file = await open(path, 'w');
    await produce((text) => file.appendFile(text)).finally(() => file.close());
    return await reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', `attachment; filename="${name}"`)
      .send(createReadStream(path));
  } finally {
    await rm(folder, { recursive: true });
  }
}
