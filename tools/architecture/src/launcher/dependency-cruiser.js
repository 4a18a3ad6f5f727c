import { load } from './load.js';

export const { dependencyCruiserConfig } = load('dependency-cruiser');
