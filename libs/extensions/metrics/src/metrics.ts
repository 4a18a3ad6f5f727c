import { oneService, type Service } from '@mortise/modules';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';

export interface Metrics {
  readonly registry: Registry;
  readonly requests: Histogram<'method' | 'route' | 'status'>;
  readonly sales: Counter<'method'>;
  readonly events: Gauge<'state'>;
}

export const Metrics: Service<Metrics, 'one'> = oneService('Metrics');

/** The metrics get a registry of their own, so that two shops in one process do not share them. */
export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  return {
    registry,
    requests: new Histogram({
      name: 'mortise_request_seconds',
      help: 'How long requests took.',
      labelNames: ['method', 'route', 'status'],
      buckets: [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10],
      registers,
    }),
    sales: new Counter({
      name: 'mortise_sales_placed_total',
      help: 'Sales placed through this process, by payment method.',
      labelNames: ['method'],
      registers,
    }),
    events: new Gauge({
      name: 'mortise_events',
      help: 'Deliveries in the outbox that are pending or dead, for the whole shop.',
      labelNames: ['state'],
      registers,
    }),
  };
}
