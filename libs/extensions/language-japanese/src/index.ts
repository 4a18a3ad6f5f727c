export { languageJapaneseModule } from './module.js';
