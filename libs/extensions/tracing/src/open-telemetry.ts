import { withinSeconds, type Logger } from '@mortise/modules';
import {
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  createContextKey,
  trace,
  type Context,
  type Span,
} from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import { createExporter } from './exporter.js';
import { errorTypeOf } from './redaction.js';
import type { TracingSettings } from './settings.js';
import type { OpenSpan, SpanEnd, SpanStart, Tracer } from './tracer.js';

const MOST_WAITING_SPANS = 8192;
const MOST_SPANS_IN_A_TRACE = 2000;
const KINDS = { request: SpanKind.SERVER, call: SpanKind.INTERNAL, statement: SpanKind.CLIENT };
const TALLY = createContextKey('mortise.tally');

/** What the spans of one request or one run of a job share. */
interface Tally {
  spans: number;
  isOver: boolean;
}

/** It registers nothing globally, because several shops may share a process. */
export function createTracer(needs: { settings: TracingSettings; logger: Logger }): Tracer {
  const { settings, logger } = needs;
  const contexts = new AsyncLocalStorageContextManager().enable();
  const provider = new TracerProvider({
    resource: resourceFromAttributes({ 'service.name': settings.serviceName || 'mortise' }),
    sampler: new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(settings.share) }),
    spanProcessors: [
      new BatchSpanProcessor({
        exporter: createExporter(settings, logger),
        maxQueueSize: MOST_WAITING_SPANS,
        scheduledDelayMillis: 1000,
        exportTimeoutMillis: (settings.timeoutSeconds + 1) * 1000,
      }),
    ],
  });
  const tracer = provider.getTracer('@mortise/tracing');

  function begin({ name, kind, attributes }: SpanStart, parent: Context): Span {
    return tracer.startSpan(name, { kind: KINDS[kind], attributes }, parent);
  }

  return {
    startTrace(start, traceparent) {
      const span = begin(start, contextOf(traceparent));
      const tally: Tally = { spans: 1, isOver: false };
      const context = span.isRecording()
        ? trace.setSpan(ROOT_CONTEXT, span).setValue(TALLY, tally)
        : ROOT_CONTEXT;
      return {
        run: (work) => contexts.with(context, work),
        end(how = {}) {
          // A timer that an answered request made keeps its context, and may later serve others.
          // A job's deliveries and an abandoned checkout outlive their span, and still belong to it.
          tally.isOver = how.status !== undefined;
          const dropped = tally.spans - MOST_SPANS_IN_A_TRACE;
          if (dropped > 0) span.setAttribute('mortise.dropped_spans', dropped);
          if (how.isAbandoned) span.setAttribute('mortise.client_left', true);
          finish(span, how);
        },
      };
    },

    startSpan(describe): OpenSpan | undefined {
      const parent = contexts.active();
      // Only `startTrace` sets this key.
      const tally = parent.getValue(TALLY) as Tally | undefined;
      if (!tally || tally.isOver || ++tally.spans > MOST_SPANS_IN_A_TRACE) return undefined;
      const span = begin(describe(), parent);
      return {
        run: (work) => contexts.with(trace.setSpan(parent, span), work),
        end: (how = {}) => finish(span, how),
      };
    },

    async stop() {
      await withinSeconds(settings.timeoutSeconds, provider.shutdown()).catch(() =>
        logger.warn({}, 'The last traces did not reach the collector.'),
      );
      contexts.disable();
    },
  };
}

function finish(span: Span, { error, status }: SpanEnd): void {
  if (status !== undefined) span.setAttribute('http.response.status_code', status);
  if (error !== undefined) span.setAttribute('error.type', errorTypeOf(error));
  const hasFailed = status === undefined ? error !== undefined : status >= 500;
  if (hasFailed) span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}

/** `tracestate` and `baggage` are free text, so they are not read. The SDK passes over ids of all zeros. */
function contextOf(traceparent = ''): Context {
  const [, traceId, spanId, flags] =
    /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/.exec(traceparent) ?? [];
  if (!traceId || !spanId || !flags) return ROOT_CONTEXT;
  const traceFlags = parseInt(flags, 16) & 1;
  return trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId, traceFlags, isRemote: true });
}
