import { Checkout } from '@mortise/checkout';
import { Outbox } from '@mortise/events';
import { defineModule, provide, wrap, type Module } from '@mortise/modules';
import {
  ApiRoutes,
  RequestObserver,
  providePermissions,
  provideTranslations,
} from '@mortise/web-core';
import { createApiRoutes } from './api-routes.js';
import { Metrics, createMetrics } from './metrics.js';

/** Counts what the shop does, and serves that to Prometheus. */
export const metricsModule: Module = defineModule({
  name: 'metrics',
  provides: [
    provide(Metrics, { create: createMetrics }),
    provide(RequestObserver, {
      uses: { metrics: Metrics },
      create: ({ metrics }) => ({
        answered: ({ method, route = '', status, ms }) =>
          metrics.requests.observe({ method, route, status }, ms / 1000),
      }),
    }),
    provide(ApiRoutes, { uses: { metrics: Metrics, outbox: Outbox }, create: createApiRoutes }),
    ...providePermissions({ 'metrics.view': 'Read metrics' }),
    provideTranslations('de', { 'Read metrics': 'Messwerte lesen' }),
  ],
  wraps: [
    wrap(Checkout, {
      order: 1,
      uses: { metrics: Metrics },
      create: ({ metrics }) => ({
        submit: {
          after(purchase) {
            const { method = '' } = purchase.payment ?? purchase.partPayments?.[0] ?? {};
            if (purchase.isNew) metrics.sales.inc({ method });
            return purchase;
          },
        },
      }),
    }),
  ],
});
