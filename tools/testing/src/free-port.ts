import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** A port on loopback that nothing listens on, for a server whose address must be known before it starts. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  // A server on a port has this kind of address.
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
