export { setupModule } from './module.js';
export { RunningSettings } from './running-settings.js';
export { StoredSettings } from './stored-settings.js';
