import { catalogue } from './catalogue.js';
import { frame } from './frame.js';
import { keptForms } from './kept-forms.js';
import { products } from './products.js';
import { system } from './system.js';

export const german: Readonly<Record<string, string>> = {
  ...catalogue,
  ...frame,
  ...keptForms,
  ...products,
  ...system,
};
