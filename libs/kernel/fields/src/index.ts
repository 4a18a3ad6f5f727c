export { requireWellDeclared } from './field.js';
export type { Field, FieldValues } from './field.js';
export { fillFields, labelledValuesOf } from './filled.js';
export type { Filled, LabelledValue } from './filled.js';
export { parseFields, tidyFields } from './parse.js';
export type { FieldInput } from './parse.js';
