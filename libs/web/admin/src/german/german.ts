import { catalogue } from './catalogue.js';
import { customers } from './customers.js';
import { dashboard } from './dashboard.js';
import { frame } from './frame.js';
import { keptForms } from './kept-forms.js';
import { products } from './products.js';
import { saleRefusals } from './sale-refusals.js';
import { sales } from './sales.js';
import { system } from './system.js';

export const german: Readonly<Record<string, string>> = {
  ...catalogue,
  ...frame,
  ...keptForms,
  ...products,
  ...system,
  ...dashboard,
  ...sales,
  ...saleRefusals,
  ...customers,
};
