export type {
  Api,
  Architecture,
  Arrow,
  Ban,
  Contract,
  Facade,
  Layer,
  Selector,
  Unused,
} from './config/architecture.js';
export { loadLayout } from './model/load-layout.js';
export type { Layout, Library } from './model/model.js';
export type { Codebase } from './reading/codebase.js';
export { readCodebase } from './reading/read-codebase.js';
export type { Cut, Tangle } from './adviser/advice.js';
export { adviseOn } from './adviser/advise.js';
export { describeTangle } from './adviser/text.js';
export { runCommand } from './commands/commands.js';
