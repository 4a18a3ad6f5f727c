// Only for older callers: these names have moved to @mortise/personal-data.
export { PersonalData } from '@mortise/personal-data';
export type { Person } from '@mortise/personal-data';
