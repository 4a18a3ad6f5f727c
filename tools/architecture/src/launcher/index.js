import { load } from './load.js';

export const { adviseOn, describeTangle, loadLayout, readCodebase, runCommand } = load('index');
