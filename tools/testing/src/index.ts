export { manualClock } from './clock.js';
export { databases, type TestDatabase } from './databases.js';
export { recordingLogger } from './logger.js';
export { closeAfter, scratchFolder } from './scratch.js';
export { samples } from './samples.js';
export { run, serve, type Finished, type RunOptions, type Server } from './processes.js';
export { apiAt, buyer, type Answer, type Api } from './api.js';
