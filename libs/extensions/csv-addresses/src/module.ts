import { AddressRepository } from '@mortise/customer';
import { defineModule, defineSettings, provide, setting, type Module } from '@mortise/modules';
import { createCsvAddressRepository } from './csv-addresses.js';

const settings = defineSettings('csvAddresses', {
  file: setting.text({
    default: '',
    activates: true,
    description: "A CSV file to keep customers' address books in.",
  }),
});

/** Keeps address books in a CSV file, once it is given one. */
export const csvAddressesModule: Module = defineModule({
  name: 'csv-addresses',
  settings: [settings],
  provides: [
    provide(AddressRepository, {
      uses: { settings },
      create: (needs) => createCsvAddressRepository(needs.settings.file),
    }),
  ],
});
