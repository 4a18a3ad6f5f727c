import { Checkout, PaymentChoices } from '@mortise/checkout';
import { AddressBook, Customers } from '@mortise/customer';
import { ifProvided, type Met } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { MarketDirectory } from '@mortise/product';
import { CheckoutFields, Offers, Sales, Shopping } from '@mortise/sale';
import { WebSettings } from '@mortise/web-kit';

export const [PATH, PERMISSION] = ['/admin/enter-sale', 'sales.enter'];

export const entryNeeds = {
  offers: Offers,
  shopping: Shopping,
  sales: Sales,
  checkout: Checkout,
  choices: PaymentChoices,
  methods: PaymentMethod,
  checkoutFields: CheckoutFields,
  customers: ifProvided(Customers),
  addressBook: ifProvided(AddressBook),
  markets: ifProvided(MarketDirectory),
  web: WebSettings,
};

export type EntryNeeds = Met<typeof entryNeeds>;
