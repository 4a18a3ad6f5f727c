import { Database, StatementObserver } from '@mortise/database';
import {
  Clock,
  RecurringJob,
  type AroundCall,
  type CallWrapper,
  type ServiceMethod,
} from '@mortise/modules';
import { RequestObserver, RequestWrapper } from '@mortise/web-core';
import { withoutValues } from './redaction.js';
import type { TracingSettings } from './settings.js';
import type { OpenSpan, SpanStart, Tracer } from './tracer.js';

const LONGEST_NAME = 200;
const LONGEST_STATEMENT = 2000;

/** These do none of a request's work, and some are called for every span. */
const UNTRACED = [Clock, RequestObserver, RequestWrapper, StatementObserver].map(
  ({ name }) => name,
);

/** The database's other methods only build statements, or run one that has its own span. */
const DATABASE_WORK = ['transaction', 'snapshot', 'lock'];

/** Starts a trace for each request. */
export function requestSpans({ tracer }: { tracer: Tracer }): RequestWrapper {
  return {
    around({ method, route, headers: { traceparent }, isFromTrustedProxy, outcome }, proceed) {
      // Anyone else could use the header to be sampled every time, or to write into another's trace.
      const isFollowed = isFromTrustedProxy && typeof traceparent === 'string';
      const span = tracer.startTrace(
        {
          name: route === undefined ? method : `${method} ${route}`,
          kind: 'request',
          attributes: { 'http.request.method': method, 'http.route': route },
        },
        isFollowed ? traceparent : undefined,
      );
      void outcome.then(({ status, error }) =>
        span.end({ status, error, isAbandoned: status === undefined }),
      );
      span.run(proceed);
    },
  };
}

/** Gives each call of a service a span, and each run of a recurring job a trace. */
export function callSpans(needs: { tracer: Tracer; settings: TracingSettings }): CallWrapper {
  const { tracer, settings } = needs;

  function aroundJob({ module, instance }: ServiceMethod): AroundCall {
    const name = `job ${String(Reflect.get(instance, 'name'))}`;
    const start: SpanStart = { name, kind: 'call', attributes: { 'mortise.module': module } };
    return (call) => within(tracer.startTrace(start), call);
  }

  return {
    wrap(wrapped) {
      const { service, module, method } = wrapped;
      if (UNTRACED.includes(service)) return undefined;
      if (service === Database.name && !DATABASE_WORK.includes(method)) return undefined;
      if (service === RecurringJob.name)
        return method === 'run' && settings.jobs ? aroundJob(wrapped) : undefined;
      const describe = (): SpanStart => ({
        name: method === '' ? service : `${service}.${method}`,
        kind: 'call',
        attributes: { 'mortise.module': module },
      });
      return (call) => {
        const span = tracer.startSpan(describe);
        return span ? within(span, call) : call();
      };
    },
  };
}

/** Gives each statement a span, which includes its wait for a connection. */
export function statementSpans({ tracer }: { tracer: Tracer }): StatementObserver {
  return {
    started({ sql, dialect }) {
      const span = tracer.startSpan(() => {
        const text = withoutValues(sql).slice(0, LONGEST_STATEMENT);
        const system = dialect === 'postgres' ? 'postgresql' : dialect;
        return {
          name: text.slice(0, LONGEST_NAME),
          kind: 'statement',
          attributes: { 'db.system.name': system, 'db.query.text': text },
        };
      });
      return span && ((error) => span.end({ error }));
    },
  };
}

/** Only a real promise is waited for. Calling another object's `then` could run a query. */
function within<Result>(span: OpenSpan, call: () => Result): Result {
  function fail(error: unknown): never {
    span.end({ error });
    throw error;
  }
  function succeed<Value>(value: Value): Value {
    span.end();
    return value;
  }
  let result: Result;
  try {
    result = span.run(call);
  } catch (error) {
    fail(error);
  }
  // The new promise settles as the method's own does, so it has the same type.
  return result instanceof Promise ? (result.then(succeed, fail) as Result) : succeed(result);
}
