import { resolve } from 'node:path';
import { switchedOn } from './switches.js';

const folder = switchedOn(process.env.MORTISE_SAMPLES);

/** The folder of third-party sample files, which are not in the repository. Tests that need it skip without it. */
export const samples: string | undefined = folder && resolve(folder);
