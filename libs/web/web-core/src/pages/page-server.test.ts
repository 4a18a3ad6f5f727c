import { pathToFileURL } from 'node:url';
import { visitorAt } from '@mortise/module-testkit';
import { MortiseError } from '@mortise/modules';
import { scratchFolder, writeFiles } from '@mortise/testing';
import { h } from 'preact';
import { describe, expect, it } from 'vitest';
import { Form, cookieOf, defineSlot, fillSlot, provideTranslations, slots } from '../index.js';
import { page, pages, routes, serving } from '../site.fixture.js';

const post = (fields, headers) => ({ method: 'POST', headers, body: new URLSearchParams(fields) });

describe('a page', () => {
  it('is never cached, allows no script, and shows text as text', async () => {
    const { visitor } = await serving([
      pages((site) =>
        site.page('/hello/:name', ({ params, query }) =>
          page(params.text('name'), query.text('more')),
        ),
      ),
    ]);
    const { html, text, headers } = await visitor.open('/hello/Ada?more=<b>');
    expect([html.slice(0, 15), text]).toEqual(['<!doctype html>', 'Ada<b>']);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-store',
      'referrer-policy': 'same-origin',
      'content-security-policy': expect.stringMatching(/^default-src 'none';(?!.*(script|unsafe))/),
    });
    expect(headers.has('strict-transport-security')).toBe(false);
  });

  it('may send a reply of its own', async () => {
    const { api } = await serving([
      pages((site) => site.page('/feed', ({ reply }) => reply.send({ items: 2 }))),
    ]);
    expect((await api.get('/feed')).body).toEqual({ items: 2 });
  });

  it("shows its own slot's contents in order, and leaves out one that fails", async () => {
    const aside = defineSlot('aside');
    const { visitor, logger } = await serving([
      fillSlot(aside, {}, (_needs, { name }, { locale }) => `${name} in ${locale}.`),
      fillSlot(aside, {}, () => Promise.reject(new Error('No.'))),
      fillSlot(slots.footer, {}, () => 'Imprint'),
      fillSlot(aside, {}, async () => ' Last.'),
      pages((site) => site.page('/', async ({ slot }) => page(await slot(aside, { name: 'Ada' })))),
    ]);
    expect((await visitor.open('/')).text).toBe('Ada in en-US. Last.');
    expect(logger.entries).toContainEqual(
      expect.objectContaining({ level: 'error', slot: 'aside' }),
    );
  });

  it("speaks the browser's language until its user chooses another", async () => {
    const { address } = await serving([
      provideTranslations('de', { Hello: 'Hallo' }),
      pages((site) => site.page('/', ({ view: { t, locale } }) => page(`${t('Hello')} ${locale}`))),
    ]);
    const austrian = visitorAt(address, { 'accept-language': 'fr, de-AT;q=0.8, en;q=0.5' });
    const shown = [];
    for (const path of ['/', '/?locale=en-US', '/']) shown.push((await austrian.open(path)).text);
    expect(shown).toEqual(['Hallo de-DE', 'Hello en-US', 'Hello en-US']);
    expect((await visitorAt(address, { 'accept-language': 'fr' }).open('/')).text).toBe(
      'Hello en-US',
    );
  });
});

describe('a redirect', () => {
  const redirecting = (surroundings) =>
    serving(
      [
        pages((site) => {
          site.page('/', () => page('Home'));
          site.page('/go', ({ query }) => ({
            redirect: query.raw('to'),
            notice: query.text('notice'),
            permanent: query.flag('permanent'),
          }));
          site.page('/pay', () => ({ leaveFor: 'https://provider.example/pay' }));
        }),
      ],
      surroundings,
    );

  it('stays within the site, unless the handler says that it leaves', async () => {
    const { visitor } = await redirecting();
    const led = async (path) => {
      const { status, headers } = await visitor.send(path);
      return `${status} ${headers.get('location')}`;
    };
    for (const to of [
      '//other.example',
      '/\\other.example',
      'https://other.example',
      '/\t/other.example',
    ])
      expect(await led(`/go?to=${encodeURIComponent(to)}`)).toBe('303 /');
    expect([
      await led('/go?to=/basket'),
      await led('/go?to=/new&permanent=1'),
      await led('/pay'),
    ]).toEqual(['303 /basket', '301 /new', '303 https://provider.example/pay']);
  });

  it('leaves a notice that is shown once', async () => {
    const { visitor } = await redirecting();
    expect((await visitor.open('/go?to=/&notice=Saved.')).text).toBe('Saved.Home');
    expect((await visitor.open('/')).text).toBe('Home');
  });

  it('sets cookies that no script can read, and over HTTPS only where the shop has it', async () => {
    const headersAt = async (publicUrl) =>
      (
        await (
          await redirecting({ settings: { web: { publicUrl } } })
        ).visitor.send('/go?to=/&notice=x')
      ).headers;
    const [secure, plain] = [await headersAt('https://shop.example'), await headersAt('')];
    expect(secure.get('set-cookie')).toMatch(/Max-Age=60; Path=\/; HttpOnly; Secure; SameSite=Lax/);
    expect(secure.get('strict-transport-security')).toMatch(/^max-age=\d+$/);
    expect(plain.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  });
});

describe('a form', () => {
  it('is taken only from its own site and session', async () => {
    const frame = ({ body }) => h('main', {}, body);
    const { address } = await serving([
      routes(async (scope, { server }) => {
        await server.prepare(scope);
        const visitOf = (reply) =>
          server.visit(reply, { session: cookieOf(reply.request, 'session') });
        scope.get('/', (_request, reply) =>
          server.answer(visitOf(reply), frame, () => page(h(Form, { action: '/' }))),
        );
        scope.post('/', async (_request, reply) =>
          server.answer(await server.withForm(visitOf(reply), true), frame, () => ({
            redirect: '/',
          })),
        );
      }),
    ]);
    const inSession = (name) => visitorAt(address, { cookie: `session=${name}` });
    const { formToken } = (await inSession('mine').open('/')).fields;
    const statusOf = async (session, token, headers) =>
      (await inSession(session).send('/', post({ formToken: token }, headers))).status;

    expect([
      await statusOf('mine', ''),
      await statusOf('other', formToken),
      await statusOf('', ''),
      await statusOf('mine', formToken, { origin: 'https://other.example' }),
      await statusOf('mine', formToken, { 'sec-fetch-site': 'same-site' }),
    ]).toEqual([403, 403, 403, 403, 403]);
    expect([
      await statusOf('mine', formToken),
      await statusOf('mine', formToken, { origin: address }),
      await statusOf('mine', formToken, { 'sec-fetch-site': 'same-origin' }),
    ]).toEqual([303, 303, 303]);
  });

  it('is shown again after a refusal, but not after a fault in the shop', async () => {
    const errors = {
      limit: new MortiseError('limit', 'too-many-tries', 'Wait.', { retryAfter: 30 }),
      setup: new MortiseError('setup', 'invalid-setting', 'Inner detail.'),
      bug: new Error('Inner detail.'),
    };
    const { visitor } = await serving([
      pages((site) =>
        site.action(
          '/',
          ({ form }) => Promise.reject(errors[form.text('error')]),
          ({ view: { refused } }) =>
            page(`${refused.problem.detail} ${refused.form.text('error')}`),
        ),
      ),
    ]);
    const { status, text, headers } = await visitor.open('/', post({ error: 'limit' }));
    expect([status, text, headers.get('retry-after')]).toEqual([429, 'Wait. limit', '30']);
    for (const error of ['setup', 'bug'])
      expect(await visitor.open('/', post({ error }))).toMatchObject({
        status: 500,
        html: expect.not.stringContaining('Inner detail'),
      });
  });
});

it('serves style sheets as one file, cached for good only at the address that names its content', async () => {
  const folder = scratchFolder();
  writeFiles(folder, { 'red.css': 'a { color: red }', 'blue.css': 'a { color: blue }' });
  const addresses = [];
  const { visitor } = await serving([
    routes(async (scope, { server }) => {
      for (const name of ['red.css', 'blue.css'])
        addresses.push(
          await server.styles(scope, `/${name}`, [pathToFileURL(`${folder}/${name}`)]),
        );
    }),
  ]);
  const [current, stale] = [await visitor.send(addresses[0]), await visitor.send('/red.css?v=old')];
  expect(await current.text()).toMatch(/\.field.*a \{ color: red \}$/s);
  expect([current, stale].map(({ headers }) => headers.get('cache-control'))).toEqual([
    'max-age=31536000, immutable',
    'no-cache',
  ]);
  expect(addresses[0].split('?')[1]).not.toBe(addresses[1].split('?')[1]);
});
