import { setImmediate } from 'node:timers/promises';
import { recordingLogger } from '@mortise/testing';
import { expect, it, vi } from 'vitest';
import { runJobs } from './jobs.js';

it('runs any number of jobs with no warning, which would not be JSON', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const job = { name: 'job', everySeconds: 600, run: vi.fn(async () => undefined) };
  const stop = runJobs(Array(30).fill(job), recordingLogger());
  await setImmediate();
  await stop();
  expect([job.run.mock.calls.length, warn.mock.calls]).toEqual([30, []]);
});
