import { StatementObserver } from '@mortise/database';
import {
  CallWrapper,
  Logger,
  compose,
  defaultFor,
  defineModule,
  oneService,
  provide,
} from '@mortise/modules';
import { receiveHttp, recordingLogger } from '@mortise/testing';
import { RequestWrapper } from '@mortise/web-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tracingModule } from './index.js';

// These are the real packages. Each only notes that it was asked for.
const { loaded, noted } = vi.hoisted((asked = []) => ({
  loaded: asked,
  noted: (original) => (asked.push(original), original()),
}));
vi.mock('@opentelemetry/api', noted);
vi.mock('@opentelemetry/context-async-hooks', noted);
vi.mock('@opentelemetry/exporter-trace-otlp-http', noted);
vi.mock('@opentelemetry/resources', noted);
vi.mock('@opentelemetry/sdk-trace', noted);

it('wraps nothing and loads none of OpenTelemetry until it has an endpoint, and then registers nothing', async () => {
  const [Thing, thing] = [oneService('Thing'), { run() {} }];
  const owner = defineModule({
    name: 'owner',
    provides: [provide(Thing, { create: () => thing })],
  });
  async function start(tracing) {
    const { services, stop } = await compose([owner, tracingModule], {
      defaults: [defaultFor(Logger, recordingLogger(), 'recording')],
      settings: { overrides: { tracing } },
    }).start({ Thing, CallWrapper, RequestWrapper, StatementObserver });
    onTestFinished(stop);
    return services;
  }

  const { Thing: bare, ...hooks } = await start({ share: 0.5 });
  expect(bare).toBe(thing);
  expect([Object.values(hooks).flat(), loaded]).toEqual([[], []]);

  const { url } = await receiveHttp(() => 200);
  expect((await start({ endpoint: url })).Thing).not.toBe(thing);
  expect(loaded).toHaveLength(5);
  const { trace } = await import('@opentelemetry/api');
  expect(trace.getTracer('global').startSpan('any').isRecording()).toBe(false);
});
