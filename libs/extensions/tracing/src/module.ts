import { StatementObserver } from '@mortise/database';
import { CallWrapper, Logger, defineModule, provide, type Module } from '@mortise/modules';
import { RequestWrapper } from '@mortise/web-core';
import { TracingSettings } from './settings.js';
import { callSpans, requestSpans, statementSpans } from './spans.js';
import { Tracer } from './tracer.js';

/** Sends traces of requests and jobs to an OpenTelemetry collector, once `tracing.endpoint` is set. */
export const tracingModule: Module = defineModule({
  name: 'tracing',
  settings: [TracingSettings],
  provides: [
    provide(Tracer, {
      uses: { settings: TracingSettings, logger: Logger },
      // A shop that traces nothing loads none of OpenTelemetry.
      create: async (needs) => (await import('./open-telemetry.js')).createTracer(needs),
      stop: (tracer) => tracer.stop(),
    }),
    provide(RequestWrapper, { uses: { tracer: Tracer }, create: requestSpans }),
    provide(CallWrapper, {
      uses: { tracer: Tracer, settings: TracingSettings },
      create: callSpans,
    }),
    provide(StatementObserver, { uses: { tracer: Tracer }, create: statementSpans }),
  ],
});
