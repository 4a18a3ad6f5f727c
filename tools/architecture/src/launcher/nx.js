import { load } from './load.js';

export const { createNodesV2, depConstraints, tagsOf } = load('nx');
