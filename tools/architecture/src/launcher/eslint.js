import { load } from './load.js';

export const { eslintConfig } = load('eslint');
