// The part of this kit that works outside the repository. It ships as `mortise/testing`.
export { apiAt, buyFirstProduct, buyer, type Answer, type Api } from './api.js';
export { manualClock } from './clock.js';
export { databases, type TestDatabase } from './databases.js';
export { recordingLogger } from './logger.js';
export { closeAfter, scratchFolder, writeFiles } from './scratch.js';
