export { conformanceChecks } from './conformance.js';
export type { ConformanceCheck } from './conformance.js';
export { methodOf } from './method-of.js';
export type { Books, Mishap, ProviderControls, Subject } from './subject.js';
