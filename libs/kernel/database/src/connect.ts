export { connect, connectIfThere } from './connection.js';
export type { ConnectOptions, Connection } from './connection.js';
export { DatabaseSettings, databaseModule } from './module.js';
export { backUp, restore } from './copy/backup.js';
