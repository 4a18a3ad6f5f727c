import { Database } from '@mortise/database';
import { databaseModule } from '@mortise/database/connect';
import {
  AuditCheck,
  Clock,
  Logger,
  RecurringJob,
  compose,
  defaultFor,
  defineModule,
  defineSettings,
  setting,
} from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { databases, manualClock, recordingLogger } from '@mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  DeliveryFailure,
  Events,
  Outbox,
  defineEvent,
  eventsModule,
  provideListener,
} from './index.js';

const [Rang, Knocked] = [defineEvent('door.rang'), defineEvent('door.knocked')];
const listening = (name, handle, more) =>
  defineModule({
    name,
    provides: provideListener({
      name,
      events: [Rang],
      uses: { Events },
      create: () => handle,
      ...more,
    }),
  });
const failing = () => vi.fn(() => Promise.reject(new Error('nobody\0home')));

describe.each(databases)('the outbox on $name', ({ newUrl }) => {
  async function node(url, modules, { clock = manualClock(), ...events } = {}) {
    const { services, stop } = await compose([databaseModule, eventsModule, ...modules], {
      defaults: [
        defaultFor(Clock, clock, 'manual'),
        defaultFor(Logger, recordingLogger(), 'recording'),
      ],
      settings: { overrides: { database: { url }, events } },
    }).start({
      database: Database,
      events: Events,
      outbox: Outbox,
      checks: AuditCheck,
      jobs: RecurringJob,
      holders: PersonalData,
    });
    onTestFinished(stop);
    const { database, outbox } = services;
    return {
      ...{ ...services, clock },
      ring: (payload = {}) => database.transaction(() => services.events.publish(Rang, payload)),
      deliver: () => outbox.dispatch().then(outbox.idle),
      rows: () =>
        database.tables().selectFrom('events_deliveries').selectAll().orderBy('id').execute(),
    };
  }

  it('delivers what was committed, once, to those who want it', async () => {
    const handle = vi.fn(async () => undefined);
    const { database, events, ring, deliver, clock } = await node(await newUrl(), [
      listening('dog', handle),
    ]);
    await expect(events.publish(Rang, {})).rejects.toThrow('inside the transaction');
    await database
      .transaction(() => ring({ n: 1 }).then(() => Promise.reject(new Error('undone'))))
      .catch(() => undefined);
    await database.transaction(() => events.publish(Knocked, {}));
    await ring({ n: 2 });
    await deliver();
    clock.advance(86_400);
    await deliver();
    expect(handle.mock.calls).toMatchObject([[{ name: 'door.rang', payload: { n: 2 } }, '']]);
  });

  it('gives up at once when a listener says so, and tries again on a replay', async () => {
    const handle = vi.fn(() => Promise.reject(new DeliveryFailure('moved away', 'never')));
    const { ring, deliver, outbox } = await node(await newUrl(), [listening('dog', handle)]);
    await ring().then(deliver);
    expect(await outbox.backlog()).toEqual({ pending: 0, dead: 1 });
    await outbox.replay('all').then(deliver);
    expect(handle).toHaveBeenCalledTimes(2);
  });

  it.each([
    [600, 600],
    [1, 5],
    [NaN, 5],
  ])('asked to wait %d seconds, waits %d', async (asked, waited) => {
    const clock = manualClock();
    const then = new Date(clock.now().getTime() + asked * 1000);
    const handle = vi.fn(() => Promise.reject(new DeliveryFailure('busy', then)));
    const { ring, deliver } = await node(await newUrl(), [listening('dog', handle)], { clock });
    await ring().then(deliver);
    for (const [seconds, tries] of [
      [waited - 1, 1],
      [1, 2],
    ]) {
      clock.advance(seconds);
      await deliver();
      expect(handle).toHaveBeenCalledTimes(tries);
    }
  });

  it("erases a person's events in every state, by payload or by error, and nobody else's", async () => {
    const handle = vi.fn(async ({ payload: { error } }) => {
      if (error) throw new DeliveryFailure(error, 'never');
    });
    const shop = await node(await newUrl(), [listening('dog', handle)]);
    const { ring, deliver, outbox, holders, rows } = shop;
    const others = { email: 'joann@example.com', error: 'no' };
    await ring({ email: 'Ann@example.com' });
    await ring({ sale: { id: 'sale_1' }, error: 'no' });
    await ring({ error: 'soon' });
    await ring(others);
    await deliver();
    const deliveries = shop.database.tables().updateTable('events_deliveries');
    await deliveries.set({ error: '550 <ann@example.com>' }).where('error', '=', 'soon').execute();
    await ring({ customerId: 'customer_1' });

    await holders[0].erase({
      email: 'ann@example.com',
      customerId: 'customer_1',
      references: ['sale_1'],
    });
    expect(await rows()).toMatchObject([{ payload: JSON.stringify(others) }]);
    handle.mockClear();
    await outbox.replay('all').then(deliver);
    expect(handle.mock.calls).toMatchObject([[{ payload: others }, '']]);
  });

  it('backs off, gives up, reports the dead letter, and replays it to that listener alone', async () => {
    const [bad, good] = [failing(), vi.fn(async () => undefined)];
    const { ring, deliver, clock, outbox, checks } = await node(
      await newUrl(),
      [listening('bad', bad), listening('good', good)],
      { maxAttempts: 3 },
    );
    await ring();
    const tries = [];
    for (const wait of [0, 4, 1, 14, 1, 86_400]) {
      clock.advance(wait);
      await deliver();
      tries.push(bad.mock.calls.length);
    }
    expect(tries).toEqual([1, 1, 2, 2, 3, 3]);
    expect((await checks[0].discrepancies().next()).value).toBe(
      'Dead letter 1: door.rang did not reach bad: nobody home',
    );

    bad.mockResolvedValue();
    expect(await outbox.replay(1)).toBe(1);
    await deliver();
    expect([bad.mock.calls.length, good.mock.calls.length]).toEqual([4, 1]);
    expect(bad.mock.calls[3]).toEqual(good.mock.calls[0]);
    await expect(outbox.replay(1)).rejects.toMatchObject({ code: 'dead-letter-not-found' });
  });

  it('counts its backlog, and revises only the dead letter that is named', async () => {
    const { ring, deliver, outbox } = await node(await newUrl(), [listening('cat', failing())], {
      maxAttempts: 1,
    });
    for (const n of [1, 2, 3]) await ring({ n });
    expect(await outbox.backlog()).toEqual({ pending: 3, dead: 0 });
    for (let times = 0; times < 3; times++) await deliver();
    expect(await outbox.backlog()).toEqual({ pending: 0, dead: 3 });

    const [first, second] = (await outbox.deadLetters().next()).value;
    expect([await outbox.replay(first.id), await outbox.discard(second.id)]).toEqual([1, 1]);
    expect(await outbox.backlog()).toEqual({ pending: 1, dead: 1 });
    await expect(outbox.replay(second.id)).rejects.toMatchObject({ code: 'dead-letter-not-found' });
    expect([await outbox.discard('all'), await outbox.discard('all')]).toEqual([1, 0]);
  });

  it('delivers and prunes through its recurring jobs', async () => {
    const dog = listening('dog', async () => undefined);
    const { ring, jobs, outbox, clock, rows } = await node(await newUrl(), [dog]);
    const run = (name) => jobs.find((job) => job.name === name).run();
    await ring();
    await run('deliver events').then(outbox.idle);
    expect(await rows()).toMatchObject([{ state: 'delivered' }]);
    clock.advance(7 * 86_400);
    await run('prune events');
    expect(await rows()).toEqual([]);
  });

  it('refuses to start with two listeners of one name', async () => {
    const twins = [listening('dog', failing()), listening('pup', failing(), { name: 'dog' })];
    await expect(node(await newUrl(), twins)).rejects.toThrow('Two listeners are named "dog"');
  });

  it('keeps delivering to one channel while another hangs', async () => {
    const settings = defineSettings('doors', {
      names: setting.list({ default: ['back', 'front'] }),
    });
    const heard = [];
    let release;
    const hung = new Promise((resolve) => (release = resolve));
    const handle = async (_, channel) => (channel === 'back' ? hung : heard.push(channel));
    const doors = {
      ...listening('doors', handle, { channels: { settings, of: ({ names }) => names } }),
      settings: [settings],
    };
    const { ring, outbox } = await node(await newUrl(), [doors]);
    for (const count of [1, 2]) {
      await ring();
      await vi.waitFor(async () => (await outbox.dispatch(), expect(heard).toHaveLength(count)), {
        timeout: 30_000,
      });
    }
    release();
  });

  it('shares the work between nodes, with no event delivered twice', async () => {
    const [url, seen] = [await newUrl(), []];
    const modules = [listening('dog', async ({ payload }) => void seen.push(payload))];
    const nodes = [await node(url, modules), await node(url, modules), await node(url, modules)];
    for (let n = 0; n < 100; n++) await nodes[0].ring(n);
    await Promise.all(nodes.map(({ deliver }) => deliver()));
    expect(seen.sort((a, b) => a - b)).toEqual([...Array(100).keys()]);
  });

  it('takes over from a node that stopped in the middle of a delivery', async () => {
    const [url, clock, handle] = [await newUrl(), manualClock(), vi.fn(async () => undefined)];
    let fail;
    const stuck = await node(
      url,
      [listening('dog', () => new Promise((_, reject) => (fail = reject)))],
      { clock, maxAttempts: 1 },
    );
    const other = await node(url, [listening('dog', handle)], { clock });
    await stuck.ring();
    await stuck.outbox.dispatch();
    await vi.waitFor(() => expect(fail).toBeDefined());
    await other.deliver();
    expect(handle).not.toHaveBeenCalled();

    clock.advance(60);
    await other.deliver();
    fail(new Error('late'));
    await stuck.outbox.idle();
    expect(await other.rows()).toMatchObject([{ state: 'delivered' }]);
  });

  it('prunes what was delivered or discarded, and nothing else', async () => {
    const modules = [listening('good', async () => undefined), listening('bad', failing())];
    const { ring, deliver, clock, outbox, rows } = await node(await newUrl(), modules, {
      maxAttempts: 1,
      keepDays: 1,
    });
    const statesAfter = async (seconds) => (
      clock.advance(seconds),
      await outbox.prune(),
      (await rows()).map(({ state }) => state)
    );
    await ring();
    await deliver();
    expect(await statesAfter(86_399)).toEqual(['delivered', 'dead']);
    expect(await statesAfter(1)).toEqual(['dead']);
    await outbox.discard('all');
    await ring();
    expect(await statesAfter(86_400)).toEqual(['pending', 'pending']);
  });
});
