import { load } from './load.js';

export default load('nx').default;
