import { manyService, type Service } from '@mortise/modules';
import type { FastifyInstance } from 'fastify';

/** A module's routes. They get a scope of their own, so their hooks and parsers touch nobody else's. */
export interface Routes {
  register(scope: FastifyInstance): void | Promise<void>;
}

/** The service through which modules add routes to the server. */
export const Routes: Service<Routes, 'many'> = manyService('Routes');
