export { createCsvAddressRepository } from './csv-addresses.js';
export { csvAddressesModule } from './module.js';
