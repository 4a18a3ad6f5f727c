import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { join } from 'node:path';
import { freePort } from '@mortise/testing';
import { check, clientOf } from './client.js';
import { startNode, type Program } from './program.js';
import { fetchVendure } from './vendure-install.js';

interface Reply<Data> {
  readonly data: Data;
  readonly token: string;
}

/** A stopped Vendure with its tables, an admin and a way to pay. */
export interface VendureServer {
  /** Starts it, on its own database unless another URL is given. */
  readonly start: (url?: string) => Program;
  readonly ask: <Data>(
    api: 'shop' | 'admin',
    query: string,
    variables?: object,
    token?: string,
  ) => Promise<Reply<Data>>;
  readonly asAdmin: <Data>(query: string, variables?: object) => Promise<Data>;
  readonly importCsv: (csv: string, products: number) => Promise<void>;
}

/** `settings` are those that assets/vendure-shop.cjs.template reads from the environment. */
export async function prepareVendure(
  folder: string,
  url: string,
  settings: Readonly<Record<string, string>> = {},
): Promise<VendureServer> {
  mkdirSync(folder, { recursive: true });
  const [script, port, password] = [fetchVendure(), await freePort(), randomUUID()];
  const send = clientOf(port);
  const start = (database = url, mode = ''): Program =>
    startNode(folder, [script, String(port), database, mode], {
      VENDURE_DISABLE_TELEMETRY: 'true',
      ADMIN_PASSWORD: password,
      ...settings,
    });

  async function ask<Data>(
    api: string,
    query: string,
    variables = {},
    token = '',
  ): Promise<Reply<Data>> {
    const { body, headers } = await send<{ data: Data; errors?: unknown }>(
      'POST',
      `/${api}-api`,
      { query, variables },
      token ? { authorization: `Bearer ${token}` } : {},
    );
    check(!body.errors, body);
    return { data: body.data, token: String(headers['vendure-auth-token']) };
  }

  const server = start(url, 'new');
  // It listens before it has its first data, and is asked nothing until it has.
  await server.until(() => access(join(folder, 'populated')));
  const { token: admin } = await server.until(() =>
    ask('admin', `mutation { login(username: "bench", password: "${password}") { __typename } }`),
  );
  const asAdmin = async <Data>(query: string, variables = {}): Promise<Data> =>
    (await ask<Data>('admin', query, variables, admin)).data;
  await server.stop();

  async function importCsv(csv: string, products: number): Promise<void> {
    const body = new FormData();
    const query =
      'mutation ($file: Upload!) { importProducts(csvFile: $file) { imported errors } }';
    body.set('operations', JSON.stringify({ query, variables: { file: null } }));
    body.set('map', JSON.stringify({ 0: ['variables.file'] }));
    body.set('0', new Blob([csv], { type: 'text/csv' }), 'products.csv');
    const answer = await fetch(`http://127.0.0.1:${port}/admin-api`, {
      method: 'POST',
      body,
      headers: { authorization: `Bearer ${admin}` },
    });
    const text = await answer.text();
    check(text.includes(`{"imported":${products},"errors":[]}`), text);
  }
  return { start, ask, asAdmin, importCsv };
}
