import { createHash } from 'node:crypto';
import { readFile, readdir } from 'node:fs/promises';
import type { FastifyInstance } from 'fastify';
import { brandSheet } from './brand-colours.js';
import type { StorefrontNeeds } from './needs.js';

const scripts = new URL('../assets/scripts/', import.meta.url);
/** By the name that base.css asks for. */
const fonts = {
  latin: (): string =>
    import.meta
      .resolve('@fontsource-variable/instrument-sans/files/instrument-sans-latin-wght-normal.woff2'),
  'latin-ext': (): string =>
    import.meta
      .resolve('@fontsource-variable/instrument-sans/files/instrument-sans-latin-ext-wght-normal.woff2'),
};

/** The addresses of what every page loads. Each changes with its content. */
export interface Assets {
  readonly sheets: readonly string[];
  readonly script: string;
}

export async function serveAssets(
  scope: FastifyInstance,
  sheets: readonly URL[],
  { server, settings }: StorefrontNeeds,
): Promise<Assets> {
  for (const [name, fileOf] of Object.entries(fonts)) {
    scope.get(`/fonts/instrument-sans-${name}.woff2`, async (_request, reply) => {
      const font = await readFile(new URL(fileOf()));
      return reply.type('font/woff2').header('cache-control', 'max-age=2592000').send(font);
    });
  }
  const brand = brandSheet(settings);
  return {
    sheets: [
      await server.styles(scope, '/shop.css', sheets),
      ...(brand ? [serve(scope, '/brand.css', 'text/css', brand)] : []),
    ],
    script: serve(scope, '/shop.js', 'text/javascript', await allScripts()),
  };
}

/** Each script gets a block of its own, so that they share no names and one that fails stops no other. */
async function allScripts(): Promise<string> {
  const names = (await readdir(scripts)).filter((name) => name.endsWith('.js')).sort();
  const texts = await Promise.all(names.map((name) => readFile(new URL(name, scripts), 'utf8')));
  return texts
    .map((text) => `try {\n${text}} catch (error) {\n  reportError(error);\n}\n`)
    .join('');
}

function serve(scope: FastifyInstance, path: string, type: string, text: string): string {
  const address = `${path}?v=${createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
  scope.get(path, ({ url }, reply) =>
    reply
      .type(`${type}; charset=utf-8`)
      .header('cache-control', url === address ? 'max-age=31536000, immutable' : 'no-cache')
      .send(text),
  );
  return address;
}
