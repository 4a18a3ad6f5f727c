import { Events, defineEvent } from '@mortise/events';
import {
  AuditCheck,
  Clock,
  RecurringJob,
  defineModule,
  oneService,
  provide,
} from '@mortise/modules';
import { expect, it } from 'vitest';
import { standIn, startModule } from './index.js';

const [Bell, Rope] = [oneService('Bell'), oneService('Rope')];
const Rung = defineEvent('bell.rung');
const rope = defineModule({
  name: 'rope',
  provides: [provide(Rope, { create: () => ({ metres: 9 }) })],
});
const bell = defineModule({
  name: 'bell',
  provides: [
    provide(Bell, { uses: { rope: Rope, clock: Clock, events: Events }, create: (needs) => needs }),
    provide(RecurringJob, { create: () => ({ name: 'polish', run: async () => 'polished' }) }),
    provide(AuditCheck, { create: () => ({ discrepancies: () => ['The bell is cracked.'] }) }),
  ],
});
const start = (more) => startModule(bell, { beside: [rope], wanted: { bell: Bell }, ...more });

it("gives a module the test's clock, and a stand-in in place of a neighbour's service", async () => {
  const started = await start({ standIns: [standIn(Rope, { metres: 1 })] });
  started.clock.advance(60);
  expect(started.bell.clock.now()).toEqual(new Date('2030-01-01T00:01:00Z'));
  expect([started.bell.rope, (await start()).bell.rope]).toEqual([{ metres: 1 }, { metres: 9 }]);
});

it('records the events that were committed, and no others', async () => {
  const started = await start({ record: [Rung] });
  const ring = (times, then) =>
    started.database.transaction(() => started.bell.events.publish(Rung, { times }).then(then));
  await ring(1);
  await expect(ring(2, () => Promise.reject(new Error('Snapped.')))).rejects.toThrow('Snapped.');
  expect(await started.events()).toMatchObject([{ name: 'bell.rung', payload: { times: 1 } }]);
});

it("runs a job by its name, and collects the audit's findings", async () => {
  const { runJob, discrepancies } = await start();
  expect(await runJob('polish')).toBe('polished');
  await expect(runJob('paint')).rejects.toThrow(/no job "paint".*polish/);
  expect(await discrepancies()).toEqual(['The bell is cracked.']);
});
