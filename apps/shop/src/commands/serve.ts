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
  const { url, demoUser } = open;
  const signIn = demoUser
    ? `\nSign in at /admin as ${demoUser.email} with the password ${demoUser.password}`
    : '';
  console.log(`Mortise is open at ${url}${signIn}`);
  await signalled;
  await open.close();
}
