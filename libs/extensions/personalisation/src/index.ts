export { personalisationModule } from './module.js';
export { Personalisations } from './personalisations.js';
export type { Personalisation } from './personalisations.js';
export type { PersonalField } from './personal-field.js';
