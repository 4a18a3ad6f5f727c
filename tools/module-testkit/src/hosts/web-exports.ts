import type { Service } from '@mortise/modules';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren, FunctionComponent, VNode } from 'preact';

/** As much of a visit as the hosts read. */
export interface Visit {
  readonly request: FastifyRequest;
  readonly query: object;
  readonly params: { has(name: string): boolean; raw(name: string): string };
  slot(slot: object, props: object): Promise<ComponentChildren>;
}

export type Handler = (visit: Visit) => object | Promise<object>;

export type Frame = (
  page: { readonly title: string; readonly body: ComponentChildren },
  visit: Visit,
  notice: string | undefined,
) => VNode;

export interface PageServer {
  prepare(scope: FastifyInstance): Promise<void>;
  visit(reply: FastifyReply, options: { locale?: string }): Visit;
  withForm(visit: Visit, needsToken: boolean): Promise<Visit>;
  answer(visit: Visit, frame: Frame, handler: Handler, showAgain?: Handler): Promise<FastifyReply>;
}

export interface Registrant<Host> {
  register(host: Host): void | Promise<void>;
}

/**
 * What the hosts use of web-core or web-kit. It is described here and handed in by the test,
 * because those libraries could not use a kit that imported them.
 */
export interface WebExports {
  readonly Routes: Service<Registrant<FastifyInstance>, 'many'>;
  readonly ApiRoutes: Service<Registrant<FastifyInstance>, 'many'>;
  readonly AdminScreens: Service<Registrant<object>, 'many'>;
  readonly Pages: Service<Registrant<object>, 'many'>;
  readonly PageServer: Service<PageServer, 'one'>;
  readonly Form: FunctionComponent<{ action: string; upload?: boolean | undefined }>;
  readonly Grid: FunctionComponent<{ label: string; query: object; filters: object | undefined }>;
  gridPageOf(rows: readonly object[], columns: readonly object[], query: object): object;
  guardAdminRoutes(scope: FastifyInstance, guard: (request: FastifyRequest) => Promise<void>): void;
}
