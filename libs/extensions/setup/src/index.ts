export { setupModule } from './module.js';
export { RunningSettings } from './running-settings.js';
export { StoredSettings, createStoredSettings } from './stored-settings.js';
