import { once } from 'node:events';
import { createServer } from 'node:http';
import { MortiseError, compose } from '@mortise/modules';
import { databases } from '@mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { tracingModule } from './index.js';
import { traced } from './traced.fixture.js';

const ROUTE = 'POST /desk/:id';
const [TRACE, PARENT] = ['ab'.repeat(16), 'cd'.repeat(8)];

it('sends a request with its calls and statements, under the name and headers that are set', async () => {
  const { api, finish, collector } = await traced((desk) => desk.change('one'), {
    headers: 'x-key=abc=',
    serviceName: 'north',
  });
  await api.post('/desk/1', {});
  const { spans, paths, bytes } = await finish();
  expect(paths[0]).toBe(`${ROUTE} > Desk.change > Database.transaction > select ? as "one"`);
  expect(spans.map(({ says }) => says)).toEqual([
    { 'db.system.name': 'sqlite', 'db.query.text': 'select ? as "one"' },
    { 'mortise.module': 'database' },
    { 'mortise.module': 'desk' },
    { 'http.request.method': 'POST', 'http.route': '/desk/:id', 'http.response.status_code': 200 },
  ]);
  expect(collector.requests[0]).toMatchObject({ path: '/v1/traces', headers: { 'x-key': 'abc=' } });
  expect(bytes).toContain('north');
});

it('tells of a failure by its code or class, and of nothing that was sent', async () => {
  const { api, finish } = await traced((desk, id) =>
    desk.run(() => {
      if (id === 'hush-1') throw new MortiseError('conflict', 'closed', `No ${id}.`, { id });
      return Promise.reject(Object.assign(new RangeError(id), { code: id }));
    }),
  );
  await api.post('/desk/hush-1?q=hush', { email: 'hush' }, { 'user-agent': 'hush' });
  await api.post('/desk/hush-2', {});
  await api.get('/hush');
  const { spans, bytes } = await finish();
  expect(bytes).not.toContain('hush');
  expect(spans.map(({ name, says, status }) => [name, says['error.type'], status.code])).toEqual([
    ['Desk.run', 'closed', 2],
    [ROUTE, 'closed', 0],
    ['Desk.run', 'RangeError', 2],
    [ROUTE, 'RangeError', 2],
    ['GET', 'route-not-found', 0],
  ]);
});

it.each(databases)('keeps simultaneous requests apart on $name', async ({ newUrl }) => {
  const ids = Array.from({ length: 15 }, (_, index) => `r${index}`);
  let [waiting, release] = [ids.length];
  const together = new Promise((resolve) => (release = resolve));
  async function handle(desk, id) {
    if (--waiting === 0) release();
    await together;
    await desk.share([id]);
    await Promise.all([desk.change(id), desk.select(id)]);
  }
  const { api, finish } = await traced(handle, { url: await newUrl() });
  await Promise.all(ids.map((id) => api.post(`/desk/${id}`, {})));
  const { spans, paths } = await finish();
  const asked = {};
  for (const { traceId, name } of spans)
    (asked[traceId] ??= []).push(...(name.match(/r\d+/) ?? []));
  expect(Object.values(asked).sort()).toEqual(ids.map((id) => [id, id]).sort());
  expect(paths.filter((path) => path.includes('"shared"'))).toEqual([
    `${ROUTE} > Desk.share > select ? as "shared"`,
  ]);
});

it('keeps two shops in one process apart, even when one calls the other', async () => {
  const other = await traced();
  const { api, finish } = await traced((desk) => desk.run(() => other.desk.select('other')));
  await api.post('/desk/1', {});
  expect((await finish()).paths).toEqual([`${ROUTE} > Desk.run`, ROUTE]);
  expect((await other.finish()).paths).toEqual([]);
});

it.each([
  [true, ['job tidy > Desk.select > select ? as "tidy"', 'job tidy > Desk.select', 'job tidy']],
  [false, []],
])('with jobs %s, traces a job or not, and never a call outside a trace', async (jobs, paths) => {
  const { runJob, desk, finish } = await traced(undefined, { jobs });
  await runJob('tidy');
  await desk.select('alone');
  expect((await finish()).paths).toEqual(paths);
});

it('runs no thenable, and adds nothing to the trace of an answered request', async () => {
  let release, late;
  const builder = { then: () => expect.unreachable() };
  const { api, finish } = await traced((desk) => {
    expect(desk.run(() => builder) === builder).toBe(true);
    late = new Promise((resolve) => (release = resolve)).then(() => desk.select('late'));
  });
  expect((await api.post('/desk/1', {})).status).toBe(200);
  release();
  await late;
  expect((await finish()).paths).toEqual([`${ROUTE} > Desk.run`, ROUTE]);
});

it.each([
  ['a trusted proxy', ['127.0.0.1'], `00-${TRACE}-${PARENT}-01`, [[TRACE, PARENT]]],
  ['a trusted proxy that does not sample', ['127.0.0.1'], `00-${TRACE}-${PARENT}-00`, []],
  ['a trusted proxy that sends nonsense', ['127.0.0.1'], 'nonsense', []],
  ['anyone else', [], `00-${TRACE}-${PARENT}-01`, []],
])('with a share of 0, heeds %s as it should', async (_, trustedProxies, traceparent, sent) => {
  const { api, finish } = await traced(() => undefined, { share: '0', web: { trustedProxies } });
  await api.post('/desk/1', {}, { traceparent, 'x-forwarded-for': '192.0.2.1' });
  expect((await finish()).spans.map((span) => [span.traceId, span.parentSpanId])).toEqual(sent);
});

const flood = (desk) => Array.from({ length: 2100 }, () => desk.run(() => undefined));

it('cuts a long trace short, and says by how much', async () => {
  const { api, finish } = await traced(flood);
  await api.post('/desk/1', {});
  const { spans } = await finish();
  expect(spans.length).toBe(2000);
  expect(spans.find(({ name }) => name === ROUTE).says['mortise.dropped_spans']).toBe(101);
});

it('warns once of a collector that refuses', async () => {
  const { api, finish, logger } = await traced(flood, { status: () => 401 });
  expect((await api.post('/desk/1', {})).status).toBe(200);
  await finish();
  await expect.poll(() => logger.entries.filter(({ status }) => status === 401)).toHaveLength(1);
});

async function collectorThat(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

it('answers while the collector hangs, and drops what its queue cannot hold', async () => {
  let [batches, release] = [0];
  const released = new Promise((resolve) => (release = resolve));
  const endpoint = await collectorThat((request, response) => {
    batches++;
    request.resume().on('end', () => released.then(() => response.end()));
  });
  const { api, finish } = await traced(flood, { endpoint, timeoutSeconds: 60 });
  for (let turn = 0; turn < 5; turn++) expect((await api.post('/desk/1', {})).status).toBe(200);
  release();
  await finish();
  // Five such traces would fill 20 batches. One was on its way, and the queue holds 16.
  expect(batches).toBe(17);
});

it('says that a silent collector timed out', async () => {
  const endpoint = await collectorThat((request) => request.resume());
  const { api, finish, logger } = await traced(() => undefined, { endpoint, timeoutSeconds: 1 });
  await api.post('/desk/1', {});
  await finish();
  await expect.poll(() => logger.entries.map(({ cause }) => cause)).toContain('ETIMEDOUT');
});

it('answers and stops although the collector drops every connection', async () => {
  const endpoint = await collectorThat(({ socket }) => socket.destroy());
  const { api, finish, logger } = await traced(() => undefined, { endpoint, timeoutSeconds: 1 });
  expect((await api.post('/desk/1', {})).status).toBe(200);
  await finish();
  expect(JSON.stringify(logger.entries)).toMatch(/did not reach the collector|takes no traces/);
});

it.each([
  [{ share: '5%' }, 'a number from 0 to 1'],
  [{ share: 2 }, 'a number from 0 to 1'],
  [{ endpoint: 'collector:4318' }, 'an http or https address'],
  [{ endpoint: 'https://me:hush@collector' }, /^(?!.*hush).*tracing\.headers/s],
  [{ headers: 'api key=hush' }, /^(?!.*hush).*HTTP header/s],
  [{ headers: { key: 'hush\n' } }, /^(?!.*hush).*printable/s],
])('refuses the settings %j', (tracing, message) => {
  expect(() => compose([tracingModule], { settings: { overrides: { tracing } } })).toThrow(message);
});
