import { load } from './load.js';

export default load('dependency-cruiser').default;
