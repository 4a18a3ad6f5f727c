export { computers } from '@mortise/department-computers';
export { electronics } from '@mortise/department-electronics';
export { departmentsModule } from './module.js';
