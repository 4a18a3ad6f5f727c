import type { RouteInfo } from '@mortise/web-kit';
import { added, broken, type Change } from '../change.js';
import { compareByName, unchanged, type ByName } from './by-name.js';
import { compareSchemas, type JsonSchema } from './json-schemas.js';
import { contractOf, type Contract, type OpenApi } from './openapi.js';

/** A page or a form has only its permission. A JSON route has its contract too. */
export interface RouteFacts extends Contract {
  readonly permission?: string | undefined;
}

interface Routing {
  readonly routes: ByName<RouteFacts>;
  readonly shapes: ByName<JsonSchema>;
}

export function describeRoutes(
  table: readonly RouteInfo[],
  { paths, components }: OpenApi,
): Routing {
  const routes = table
    .filter(({ method }) => method !== 'HEAD')
    .map(({ method, url, permission }): [string, RouteFacts] => {
      const operation = paths[url.replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()];
      return [`${method} ${url}`, { permission, ...(operation && contractOf(operation)) }];
    });
  const used = new Set<string>();
  const noteShapesIn = (value: unknown): void => {
    for (const [, name = ''] of JSON.stringify(value).matchAll(/"\$ref":"([^"]+)"/g))
      used.add(name);
  };
  noteShapesIn(routes);
  for (const name of used) noteShapesIn(components.schemas[name]);
  return {
    routes: Object.fromEntries(routes),
    shapes: Object.fromEntries(
      Object.entries(components.schemas).filter(([name]) => used.has(name)),
    ),
  };
}

export function compareRoutes(released: Routing, today: Routing): Change[] {
  const shapes = { released: released.shapes, today: today.shapes };
  // The name of a parameter is no part of the address.
  const addressOf = (route: string): string => route.replace(/:\w+/g, ':');
  const names = new Map(Object.keys(released.routes).map((route) => [addressOf(route), route]));
  const routes = Object.entries(today.routes).map(
    ([route, facts]) => [names.get(addressOf(route)) ?? route, facts] as const,
  );
  return compareByName(released.routes, Object.fromEntries(routes), {
    subject: (route) => `The route ${route}`,
    kept: (subject, old, now, route) => [
      ...unchanged(subject, 'permission', old.permission, now.permission),
      ...(old.responses && now.responses
        ? [
            ...unchanged(subject, 'security', old.security, now.security),
            ...(old.operation
              ? unchanged(subject, 'operationId', old.operation, now.operation)
              : []),
            ...compareSchemas(
              shapes,
              'supplied',
              `${route}: request`,
              old.request ?? {},
              now.request ?? {},
            ),
            ...compareByName(old.responses, now.responses, {
              subject: (status) => `${route}: response ${status}`,
              kept: (...pair) => compareSchemas(shapes, 'received', pair[0], pair[1], pair[2]),
              gained: (response, _, status) => [
                /^[23]/.test(status)
                  ? broken(response, 'is a success that no client expects')
                  : added(response),
              ],
            }),
          ]
        : []),
      ...(old.responses && !now.responses
        ? [broken(subject, 'has left the OpenAPI document')]
        : []),
    ],
  });
}
