import { setImmediate } from 'node:timers/promises';
import type { Logger } from '@mortise/modules';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import type { SpanExporter } from '@opentelemetry/sdk-trace';
import { errorTypeOf } from './redaction.js';
import type { TracingSettings } from './settings.js';

/** Sends spans to the collector, and logs once when that starts to fail and once when it works again. */
export function createExporter(settings: TracingSettings, logger: Logger): SpanExporter {
  const url = new URL(settings.endpoint);
  url.pathname = url.pathname.replace(/(\/v1\/traces)?\/?$/, '/v1/traces');
  const exporter = new OTLPTraceExporter({
    url: url.href,
    headers: { ...settings.headers },
    timeoutMillis: settings.timeoutSeconds * 1000,
  });
  let isFailing = false;

  function note(error: Error | undefined): void {
    if (error && !isFailing) {
      // A refusal has the collector's status as its code.
      const status = 'code' in error && typeof error.code === 'number' ? error.code : undefined;
      // The SDK gives its timeout neither a code nor a class.
      const cause = error.message === 'Request timed out' ? 'ETIMEDOUT' : errorTypeOf(error);
      const facts = { cause, status };
      logger.warn(facts, 'The collector takes no traces. They are dropped until it does.');
    }
    if (!error && isFailing) logger.info({}, 'The collector takes traces again.');
    isFailing = error !== undefined;
  }

  return {
    export(spans, done) {
      // The span that fills a batch ends inside a request, which should not wait for the encoding.
      void setImmediate()
        .then(() => new Promise<Parameters<typeof done>[0]>((sent) => exporter.export(spans, sent)))
        .then((result) => {
          done(result);
          note(result.error);
        })
        // The processor gives up on a batch that is never reported.
        .catch(() => undefined);
    },
    shutdown: () => setImmediate().then(() => exporter.shutdown()),
  };
}
