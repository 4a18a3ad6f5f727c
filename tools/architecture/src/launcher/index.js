import { load } from './load.js';

export const { loadLayout, readCodebase } = load('index');
