import { oneService, type Met, type Module, type Needs } from '@mortise/modules';
import { apiAt, type Api } from '@mortise/testing';
import { startModule, type Started, type Surroundings } from './start-module.js';

interface Server {
  listen(): Promise<string>;
}

/** A service is known by its name, so the kit can ask for this one without importing its library. */
const WebServer = oneService<Server>('WebServer');

/** A started module that answers requests. */
export interface Served extends Started {
  readonly server: Server;
  readonly address: string;
  /** A JSON client with no credentials. */
  readonly api: Api;
}

/** Starts a module and serves it on loopback, with no rate limits. A neighbour must provide `WebServer`. */
export async function serveModule<N extends Needs>(
  module: Module,
  { settings, wanted, ...surroundings }: Surroundings<N>,
): Promise<Served & Met<N>> {
  const started = await startModule(module, {
    ...surroundings,
    settings: { ...settings, web: { port: 0, rateLimit: false, ...settings?.web } },
    wanted: { ...wanted, server: WebServer },
  });
  const address = await started.server.listen();
  // As in `startModule`: the spread has lost the types of `wanted`.
  return { ...(started as typeof started & Met<N>), address, api: apiAt(address) };
}
