export { mentionTestFor } from './mention.js';
export { PersonalData } from './personal-data.js';
export type { Person } from './personal-data.js';
