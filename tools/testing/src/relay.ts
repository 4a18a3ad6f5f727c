import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A link to a database that a test can cut. A cut link says nothing and closes nothing, as when a cable is pulled. */
export interface Relay {
  /** The database's URL, by way of the relay. */
  readonly url: string;
  cut(): void;
  /** Cuts once the client has sent this text. The last `lostBytes` of that packet do not arrive, and nor does its answer. */
  cutAt(text: string, lostBytes?: number): Promise<void>;
  /** Lets new connections through. Those that were cut stay silent. */
  mend(): void;
  close(): Promise<void>;
}

/** Starts a relay on loopback to the server in `url`. */
export async function startRelay(url: string): Promise<Relay> {
  const target = new URL(url);
  const [sockets, silent] = [new Set<Socket>(), new WeakSet<Socket>()];
  let isCut = false;
  let trap: { text: string; lostBytes: number; sprung: () => void } | undefined;

  function cut(): void {
    isCut = true;
    for (const socket of sockets) silent.add(socket);
  }

  function pass(from: Socket, to: Socket, isFromClient: boolean): void {
    sockets.add(from.setNoDelay());
    if (isCut) silent.add(from);
    const end = (): void => {
      if (!silent.has(from)) to.end();
    };
    from.on('error', end).on('end', end);
    from.on('data', (packet: Buffer) => {
      if (silent.has(from)) return;
      if (!isFromClient || !trap || !packet.includes(trap.text)) return void to.write(packet);
      to.write(packet.subarray(0, packet.length - trap.lostBytes));
      cut();
      trap.sprung();
      trap = undefined;
    });
  }

  const server = createServer({ allowHalfOpen: true }, (client) => {
    const database = connect(Number(target.port || 5432), target.hostname);
    pass(client, database, true);
    pass(database, client, false);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const relayed = new URL(url);
  // A server on a port has this kind of address.
  relayed.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url: relayed.href,
    cut,
    cutAt: (text, lostBytes = 0) => new Promise((sprung) => (trap = { text, lostBytes, sprung })),
    mend: () => void (isCut = false),
    async close() {
      for (const socket of sockets) socket.destroy();
      if (server.listening) await once(server.close(), 'close');
    },
  };
}
