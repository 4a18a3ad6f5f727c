import type { Met, Needs } from '@mortise/modules';
import { createShop } from './shop.js';

/** Starts only what a command needs, and stops it again. */
export async function withServices<N extends Needs, T>(
  wanted: N,
  work: (services: Met<N>) => Promise<T>,
): Promise<T> {
  const { services, stop } = await (await createShop()).start(wanted);
  try {
    return await work(services);
  } finally {
    await stop();
  }
}
