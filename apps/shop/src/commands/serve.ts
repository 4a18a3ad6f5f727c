import { createShop } from '../shop.js';

interface ServeFlags {
  readonly port?: string;
  readonly host?: string;
  readonly demo?: boolean;
}

export async function serve({ port, host, demo }: ServeFlags): Promise<void> {
  // The handlers stay: a terminal and npm each send the signal, and the second must not cut in.
  const signalled = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const shop = await createShop({ demo, settings: { web: { port, host } } });
  const open = await shop.serve();
  console.log(`Mortise is open at ${open.url}`);
  await signalled;
  await open.close();
}
