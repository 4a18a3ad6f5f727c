export { conformanceChecks } from './conformance.js';
export type { ConformanceCheck } from './conformance.js';
export { methodOf, partSubjectOf, subjectOf } from './method-of.js';
export type { MethodSetup } from './method-of.js';
export { partPaymentChecks } from './part-payment/conformance.js';
export type { PartSubject } from './part-payment/subject.js';
export type { Books, Mishap, Observed, ProviderControls, Subject } from './subject.js';
