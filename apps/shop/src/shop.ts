import { compose, type Composition, type Met, type Needs } from '@mortise/modules';
import { readConfigFile } from './config-file.js';
import { defaults, modules } from './wiring.js';

/** The wired shop with its settings: the defaults, then the file, the environment and `overrides`. */
export async function composeShop(overrides: Record<string, unknown> = {}): Promise<Composition> {
  const environment = process.env;
  const file = await readConfigFile(environment.MORTISE_CONFIG);
  return compose(modules, {
    defaults,
    settings: { ...(file && { file }), environment, overrides },
  });
}

/** Starts only what a command needs, and stops it again. */
export async function withServices<N extends Needs, T>(
  shop: Composition,
  wanted: N,
  work: (services: Met<N>) => Promise<T>,
): Promise<T> {
  const { services, stop } = await shop.start(wanted);
  try {
    return await work(services);
  } finally {
    await stop();
  }
}
