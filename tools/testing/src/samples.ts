import { resolve } from 'node:path';

/** The folder of third-party sample files, which are not in the repository. Tests that need it skip without it. */
export const samples: string | undefined = process.env.MORTISE_SAMPLES
  ? resolve(process.env.MORTISE_SAMPLES)
  : undefined;
