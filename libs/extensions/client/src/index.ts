export { ProblemError, dataOf } from './answer.js';
export type { Problem } from './answer.js';
export { createClient } from './client.js';
export type { ClientOptions } from './client.js';
export type { components, operations, paths } from './openapi.generated.js';
