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
