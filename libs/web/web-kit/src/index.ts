export { webKitModule } from './module.js';
export { problemOf } from './problem.js';
export type { Problem } from './problem.js';
export { Routes } from './routes.js';
export { WebSettings } from './settings.js';
export { clientOf, originOf, paymentReturnUrls } from './visitor.js';
export { WebServer } from './web-server.js';
