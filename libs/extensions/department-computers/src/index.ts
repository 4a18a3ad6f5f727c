export { computers } from './computers.js';
