import { defineModule, type Module } from '@mortise/modules';
import { provideTranslations } from '@mortise/web-core';
import { account } from './account.js';
import { basket } from './basket.js';
import { browsing } from './browsing.js';
import { checkout } from './checkout.js';
import { invoices } from './invoices.js';
import { mail } from './mail.js';
import { orders } from './orders.js';
import { refusals } from './refusals.js';
import { withdrawal } from './withdrawal.js';

const parts = [browsing, basket, checkout, orders, account, refusals, mail, invoices, withdrawal];

/** Offers Japanese for what shoppers see. It adds no locale to the shop. */
export const languageJapaneseModule: Module = defineModule({
  name: 'language-japanese',
  provides: [provideTranslations('ja', Object.fromEntries(parts.flatMap(Object.entries<string>)))],
});
