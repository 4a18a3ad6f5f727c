import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { FastifyInstance } from 'fastify';

const controls = new URL('../../assets/controls.css', import.meta.url);

export async function serveStyles(
  scope: FastifyInstance,
  path: string,
  sheets: readonly URL[],
): Promise<string> {
  const css = (
    await Promise.all([controls, ...sheets].map((sheet) => readFile(sheet, 'utf8')))
  ).join('\n');
  const address = `${path}?v=${createHash('sha256').update(css).digest('hex').slice(0, 12)}`;
  scope.get(path, ({ url }, reply) =>
    reply
      .type('text/css; charset=utf-8')
      .header('cache-control', url === address ? 'max-age=31536000, immutable' : 'no-cache')
      .send(css),
  );
  return address;
}
