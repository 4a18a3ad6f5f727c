import { load } from './load.js';

export default load('eslint').default;
