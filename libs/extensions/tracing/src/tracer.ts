import { oneService, type Service } from '@mortise/modules';

/** All that a span says at its start. Nothing in it may come from a person. */
export interface SpanStart {
  readonly name: string;
  readonly kind: 'request' | 'call' | 'statement';
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** How a span's work ended. */
export interface SpanEnd {
  /** Only its code or its class is kept. */
  readonly error?: unknown;
  /** A request's status. Below 500 the request has not failed, whatever was thrown. */
  readonly status?: number | undefined;
  /** The client left before it had its answer. */
  readonly isAbandoned?: boolean;
}

/** A span that has started. */
export interface OpenSpan {
  /** Makes this the parent of the spans that `work` starts. */
  run<Result>(work: () => Result): Result;
  end(how?: SpanEnd): void;
}

/** One shop's spans. It keeps OpenTelemetry's packages out of every file that loads while tracing is off. */
export interface Tracer {
  /** Starts a trace whatever the caller's context, or continues that of a W3C `traceparent`. */
  startTrace(start: SpanStart, traceparent?: string): OpenSpan;
  /** Starts a span in the caller's trace. Outside a sampled one it describes nothing, and gives `undefined`. */
  startSpan(describe: () => SpanStart): OpenSpan | undefined;
  /** Sends what is waiting. It never rejects. */
  stop(): Promise<void>;
}

export const Tracer: Service<Tracer, 'one'> = oneService('Tracer');
