export { manualClock } from './clock.js';
export { databases, type TestDatabase } from './databases.js';
export { recordingLogger } from './logger.js';
export { closeAfter, scratchFolder, writeFiles } from './scratch.js';
export { samples } from './samples.js';
export { run, serve, succeed, type Finished, type RunOptions, type Server } from './processes.js';
export { apiAt, buyFirstProduct, buyer, type Answer, type Api } from './api.js';
export { copyWorkspace, type WorkspaceCopy } from './workspace-copy.js';
export { receiveHttp, receiveMail } from './receivers.js';
