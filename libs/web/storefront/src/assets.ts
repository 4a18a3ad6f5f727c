import { createHash } from 'node:crypto';
import { readFile, readdir } from 'node:fs/promises';
import type { FastifyInstance } from 'fastify';
import { brandSheet } from './brand-colours.js';
import { lookOf } from './look.js';
import type { StorefrontNeeds } from './needs.js';
import type { StorefrontSettings } from './settings.js';
import type { Views } from './theme.js';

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

/** What a market's pages look like. */
export interface Look {
  readonly settings: StorefrontSettings;
  readonly views: Views;
  readonly assets: Assets;
}

/** By the id of a market. */
export type LookIn = (market: string) => Look;

/** Serves what every look needs. Markets whose settings are the same share one. */
export async function serveLooks(
  scope: FastifyInstance,
  { server, settings, themes }: StorefrontNeeds,
): Promise<LookIn> {
  for (const [name, fileOf] of Object.entries(fonts)) {
    scope.get(`/fonts/instrument-sans-${name}.woff2`, async (_request, reply) => {
      const font = await readFile(new URL(fileOf()));
      return reply.type('font/woff2').header('cache-control', 'max-age=2592000').send(font);
    });
  }
  const script = serve(scope, '/shop.js', 'text/javascript', await allScripts());
  const shared = settings.in();
  const served = new Map<string, string>();

  /** The shop's own sheet has the plain name. Another is named for what it is made of. */
  async function sheetOf(
    name: string,
    madeOf: (one: StorefrontSettings) => string,
    own: StorefrontSettings,
    serveAt: (path: string) => string | Promise<string>,
  ): Promise<string> {
    const path = `/${name}${madeOf(own) === madeOf(shared) ? '' : `-${hashOf(madeOf(own))}`}.css`;
    const address = served.get(path) ?? (await serveAt(path));
    served.set(path, address);
    return address;
  }

  const unfinished: (() => Promise<void>)[] = [];
  const looks = settings.map((own): Look => {
    const { views, sheets: files } = lookOf(own.theme, themes);
    const [brand, sheets]: [string, string[]] = [brandSheet(own), []];
    unfinished.push(async () => {
      sheets.push(
        await sheetOf(
          'shop',
          ({ theme }) => theme,
          own,
          (path) => server.styles(scope, path, files),
        ),
      );
      if (brand)
        sheets.push(
          await sheetOf('brand', coloursOf, own, (path) => serve(scope, path, 'text/css', brand)),
        );
    });
    return { settings: own, views, assets: { sheets, script } };
  });
  for (const finish of unfinished) await finish();
  return (market) => looks.in(market);
}

function coloursOf({ accent, background }: StorefrontSettings): string {
  return `${accent} ${background}`;
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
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
  const address = `${path}?v=${hashOf(text)}`;
  scope.get(path, ({ url }, reply) =>
    reply
      .type(`${type}; charset=utf-8`)
      .header('cache-control', url === address ? 'max-age=31536000, immutable' : 'no-cache')
      .send(text),
  );
  return address;
}
