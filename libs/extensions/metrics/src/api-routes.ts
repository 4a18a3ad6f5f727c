import type { Outbox } from '@mortise/events';
import type { ApiRoutes } from '@mortise/web-core';
import { collectDefaultMetrics } from 'prom-client';
import type { Metrics } from './metrics.js';

export function createApiRoutes({
  metrics: { registry, events },
  outbox,
}: {
  readonly metrics: Metrics;
  readonly outbox: Outbox;
}): ApiRoutes {
  let watchesProcess = false;
  return {
    register(api) {
      api.get(
        '/api/admin/metrics',
        {
          config: { permission: 'metrics.view' },
          schema: {
            operationId: 'getMetrics',
            summary: "This process's metrics, in Prometheus's text format",
          },
        },
        async (_request, reply) => {
          // Watching the event loop keeps waking the process, so it begins only with the first request for metrics.
          if (!watchesProcess)
            collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 50 });
          watchesProcess = true;
          for (const [state, count] of Object.entries(await outbox.backlog()))
            events.set({ state }, count);
          reply.type(registry.contentType);
          return registry.metrics();
        },
      );
    },
  };
}
