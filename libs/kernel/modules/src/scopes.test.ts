import { describe, expect, it } from 'vitest';
import {
  compose,
  defineModule,
  defineSettings,
  oneService,
  provide,
  scoped,
  scopesAmong,
  setting,
} from './index.js';

const asked = { description: '', editable: { section: '', label: '' } };
const Post = defineSettings('post', {
  weight: setting.integer({
    ...asked,
    default: 1,
    min: 0,
    max: 99,
    scoped: true,
    unit: 'scale.unit',
  }),
  greeting: setting.text({ ...asked, default: 'Hello', scoped: true }),
  port: setting.integer({ ...asked, default: 25, min: 0, max: 99 }),
  key: setting.text({ description: '', default: '', scoped: true, secret: true }),
});
const Scale = defineSettings('scale', {
  unit: setting.text({ ...asked, default: 'kg', scoped: 'fixed' }),
});
const [Offices, Head] = [oneService('Offices'), oneService('Head')];
const post = defineModule({
  name: 'post',
  settings: [Post, Scale],
  provides: [
    provide(Offices, {
      uses: { post: scoped(Post) },
      create: ({ post }) => post.map((one) => ({ ...one })),
    }),
    provide(Head, { uses: { post: Post }, create: ({ post }) => ({ ...post }) }),
  ],
});
const wanted = { all: scoped(Post), shared: Post, offices: Offices, head: Head };
const composed = ({ file = {}, ...sources }) =>
  compose([post], {
    declaredOnce: true,
    settings: { ...sources, file: { path: 'f.json', values: file } },
  });
const started = async (sources) => (await composed(sources).start(wanted)).services;
const reported = (sources, scope, name) =>
  composed(sources)
    .settingsIn(scope)
    .find((one) => one.name === name);
const pounds = { 'scale.unit': 'lb' };

describe('a scoped setting', () => {
  const greets = (greeting) => ({ post: { greeting } });
  const layers = [
    { stored: { 'post.greeting': 'stored' } },
    { environment: { MORTISE_POST_GREETING: 'environment' } },
    { stored: { 'a/post.greeting': 'own stored' } },
    { file: { scopes: { a: greets('own file') } } },
    { overrides: { scopes: { a: greets('own override') } } },
    { scopes: { a: { 'post.greeting': 'fixed' } } },
  ];
  it.each([
    [0, { value: 'Hello', source: 'default' }],
    [1, { value: 'stored', isStored: true }],
    [2, { value: 'environment', source: 'environment' }],
    [3, { value: 'own stored', source: 'default', isStored: true, scope: 'a' }],
    [4, { value: 'own file', source: 'file', scope: 'a' }],
    [5, { value: 'own override', source: 'override', scope: 'a' }],
    [6, { value: 'fixed', scope: 'a' }],
  ])('takes the nearest of %i sources', async (count, expected) => {
    const sources = Object.assign({ scopes: { a: {} } }, ...layers.slice(0, count));
    const report = reported(sources, 'a', 'post.greeting');
    expect(report).toMatchObject(expected);
    expect(report.scope).toBe(expected.scope);
    expect((await started(sources)).all.in('a').greeting).toBe(expected.value);
  });

  it('gives one frozen object, and makes one thing, for each distinct set of values', async () => {
    const hi = { 'post.greeting': 'Hi' };
    const { all, shared, offices } = await started({ scopes: { same: {}, a: hi, b: hi } });
    for (const scope of [undefined, 'same', 'unknown', 'constructor'])
      expect(all.in(scope)).toBe(shared);
    expect([Object.isFrozen(all.in('a')), all.in('a')]).toEqual([
      true,
      { ...shared, greeting: 'Hi' },
    ]);
    expect(offices.in('a')).toBe(offices.in('b'));
    expect([offices.in('a').greeting, offices.in('same').greeting]).toEqual(['Hi', 'Hello']);
  });

  it('never falls back into another unit, nor keeps a value that was stored for one', async () => {
    const sources = {
      file: { post: { weight: 20 } },
      scopes: { kg: {}, lb: pounds, own: pounds, stale: pounds },
      stored: {
        'own/post.weight': { value: 44, unit: 'lb' },
        'stale/post.weight': { value: 7, unit: 'oz' },
      },
    };
    const { all, offices } = await started(sources);
    const scopes = Object.keys(sources.scopes);
    expect(scopes.map((scope) => all.in(scope).weight)).toEqual([20, 1, 44, 1]);
    expect(scopes.map((scope) => offices.withheldIn(scope))).toEqual([
      [],
      ['weight'],
      [],
      ['weight'],
    ]);
    expect(reported(sources, 'stale', 'post.weight')).toMatchObject({
      ...{ source: 'default', isWithheld: true, storedMustBe: 'stated for lb' },
    });
  });

  it('passes over what may not be stored for a scope, and hides a secret', async () => {
    const stored = { 'a/post.port': 1, 'a/scale.unit': 'lb', 'a/post.greeting': 5 };
    const sources = { stored, file: { scopes: { a: { post: { key: 'sesame' } } } } };
    expect((await started(sources)).all.in('a')).toEqual({ ...Post.defaults, key: 'sesame' });
    expect(reported(sources, 'a', 'scale.unit').value).toBe('kg');
    expect(reported(sources, 'a', 'post.greeting').storedMustBe).toBe('text');
    expect(JSON.stringify(composed(sources).settingsIn('a'))).not.toContain('sesame');
  });

  it.each([
    [{ a: { post: { port: 1 } } }, 'post.port is the same in every scope (in scopes.a of f.json)'],
    [{ a: { scale: { unit: 'lb' } } }, 'scale.unit is fixed where the scope is made'],
    [
      { a: { post: { weight: 'much' } } },
      'is "much" (from scopes.a of f.json). It must be a whole',
    ],
    [{ a: { post: { key: 5 } } }, 'post.key is not valid'],
    [{ a: { post: { wait: 1 } } }, 'There is no setting post.wait (in scopes.a of f.json)'],
    [{ a: { scopes: {} } }, 'No module has settings named "scopes"'],
    [{ a: 1 }, 'must look like'],
    [[], 'must look like'],
  ])('refuses the section %j', (scopes, message) => {
    expect(() => composed({ file: { scopes } })).toThrow(message);
  });
});

it('makes anew only what a change in a scope touches', async () => {
  const a = { 'post.greeting': 'Hi' };
  const first = await composed({ scopes: { a } }).start(wanted);
  const second = await composed({ scopes: { a, same: {} } }).start(wanted, first);
  expect(second.services.offices).toBe(first.services.offices);
  const { services } = await composed({ scopes: { a, b: { 'post.greeting': 'Hey' } } }).start(
    wanted,
    second,
  );
  expect(services.offices.in('b').greeting).toBe('Hey');
  expect(services.head).toBe(first.services.head);
  expect(services.all.in('a')).toBe(first.services.all.in('a'));
});

it("joins all owners' scopes", async () => {
  const owners = [{ a: {} }, { b: pounds }].map((own) => ({ read: async () => own }));
  expect(await scopesAmong(owners)).toEqual({ a: {}, b: pounds });
});

it('answers for a scope with the newest values that the app has read, and makes each thing once', async () => {
  const read = {};
  const running = compose([post], { settings: { scopes: { old: {} } }, newest: () => read.last });
  const { all, offices } = (await running.start(wanted)).services;
  const head = offices.in();
  read.last = composed({
    scopes: { old: {}, north: { 'scale.unit': 'lb' } },
    stored: { 'north/post.greeting': 'Hi' },
  });
  expect([offices.in('north').greeting, all.withheldIn('north')]).toEqual(['Hi', ['weight']]);
  expect(offices.in('north')).toBe(offices.in('north'));
  for (const scope of [undefined, 'old', 'unknown']) expect(offices.in(scope)).toBe(head);
});
