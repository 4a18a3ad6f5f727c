import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Passes connections on to a port on loopback, and counts their round trips. */
export interface Relay {
  readonly port: number;
  /** How often a client has sent something and then been answered. What it sends without waiting counts once. */
  roundTrips(): number;
  close(): void;
}

/** It slows what passes through it, so nothing is timed meanwhile. */
export async function startRelay(target: number): Promise<Relay> {
  const sockets = new Set<Socket>();
  let roundTrips = 0;
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port: target, noDelay: true });
    let isWaiting = false;
    client.on('data', () => (isWaiting = true));
    upstream.on('data', () => {
      if (isWaiting) roundTrips++;
      isWaiting = false;
    });
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(from);
      from.on('error', () => to.destroy()).on('close', () => sockets.delete(from));
      from.pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    // A server that listens on a port has an address of this kind.
    port: (server.address() as AddressInfo).port,
    roundTrips: () => roundTrips,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
