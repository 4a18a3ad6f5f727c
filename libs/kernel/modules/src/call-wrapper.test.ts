import { expect, it } from 'vitest';
import {
  CallWrapper,
  compose,
  defaultFor,
  defineModule,
  defineSettings,
  oneService,
  provide,
  setting,
  wrap,
} from './index.js';

const [Thing, Diary] = [oneService('Thing'), oneService('Diary')];
const settings = defineSettings('watch', { label: setting.text({ default: '', description: '' }) });

const watcher = defineModule({
  name: 'watcher',
  settings: [settings],
  provides: [
    provide(Diary, { create: (_, lines = []) => ({ lines, note: (line) => lines.push(line) }) }),
    provide(CallWrapper, {
      uses: { diary: Diary, settings },
      create: ({ diary, settings: { label } }) => ({
        wrap: ({ module, service, method }) =>
          method === 'quiet'
            ? undefined
            : (call) => (diary.note(`${label}${module} ${service}.${method}`), call()),
      }),
    }),
  ],
});
const owning = (create, stop) =>
  defineModule({ name: 'owner', provides: [provide(Thing, { create, stop })] });
const wanted = { thing: Thing, diary: Diary };

async function wrapped(instance, ...more) {
  const { services } = await compose([owning(() => instance), watcher, ...more]).start(wanted);
  return { thing: services.thing, lines: services.diary.lines };
}

it("wraps each method, but not the wrapper's own needs, and hands results on untouched", async () => {
  const result = { then: () => expect.unreachable() };
  const instance = Object.freeze({ name: 'x', build: (a, b) => a ?? b ?? result, quiet: () => 1 });
  const { thing, lines } = await wrapped(instance);
  const copy = { ...thing };
  expect(copy.build() === result).toBe(true);
  expect([copy.name, copy.quiet(), copy.build.length]).toEqual(['x', 1, 2]);
  expect(thing.build).toBe(copy.build);
  expect(lines).toEqual(['owner Thing.build']);
});

it("keeps a class's private fields, getters and setters, and does not see its calls to itself", async () => {
  class Counter {
    #count = 0;
    get count() {
      return this.#count;
    }
    set count(count) {
      this.#count = count;
    }
    add() {
      this.#count++;
    }
    twice() {
      this.add();
      this.add();
    }
  }
  const { thing, lines } = await wrapped(new Counter());
  thing.count = 5;
  thing.twice();
  expect([thing.count, thing instanceof Counter, Object.keys(thing)]).toEqual([7, true, []]);
  expect(lines).toEqual(['owner Thing.twice']);
});

it.each([[[1]], [new Map()], [{ a: 1 }], [{ quiet() {} }], ['text'], [null]])(
  'leaves %o as it is',
  async (value) => expect((await wrapped(value)).thing).toBe(value),
);

it('leaves a default as it is, since its users may know it by its identity', async () => {
  const none = { run() {} };
  const composition = compose([watcher], { defaults: [defaultFor(Thing, none, 'none')] });
  expect((await composition.start(wanted)).services.thing).toBe(none);
});

it('wraps a service that is a function', async () => {
  const { thing, lines } = await wrapped((n) => n + 1);
  expect([thing(1), lines]).toEqual([2, ['owner Thing.']]);
});

it('nests wrappers in their order, outside advice', async () => {
  const uses = { diary: Diary };
  const other = defineModule({
    name: 'other',
    provides: [
      provide(CallWrapper, {
        uses,
        create: ({ diary }) => ({ wrap: () => (call) => (diary.note('second'), call()) }),
      }),
    ],
    wraps: [
      wrap(Thing, {
        order: 1,
        uses,
        create: ({ diary }) => ({ run: { before: () => void diary.note('advice') } }),
      }),
    ],
  });
  const { thing, lines } = await wrapped({ run: () => 'ran' }, other);
  expect([thing.run(), lines]).toEqual(['ran', ['owner Thing.run', 'second', 'advice']]);
});

it('keeps a stand-in through a renewal until its wrapper changes, and stops the bare instance', async () => {
  const [instance, stopped] = [{ run() {} }, []];
  const owner = owning(
    () => instance,
    (one) => void stopped.push(one === instance),
  );
  const start = (label, previous) =>
    compose([owner, watcher], { settings: { overrides: { watch: { label } } } }).start(
      wanted,
      previous,
    );
  const first = await start('a:');
  const second = await start('a:', first);
  expect(second.services.thing).toBe(first.services.thing);
  const { services } = await start('b:', second);
  await second.stop();
  services.thing.run();
  expect([services.diary.lines, stopped]).toEqual([['b:owner Thing.run'], [true]]);
});
