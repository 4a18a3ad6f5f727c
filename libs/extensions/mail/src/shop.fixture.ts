import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { MoneyOwed, checkoutModule } from '@mortise/checkout';
import {
  CustomerSignIn,
  EmailVerification,
  Privacy,
  customerModule,
  sqlAddresses,
} from '@mortise/customer';
import { Fulfilment, fulfilmentModule } from '@mortise/fulfilment';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, standInHosts } from '@mortise/module-testkit';
import { PersonalData } from '@mortise/personal-data';
import { saleModule } from '@mortise/sale';
import { receiveMail, scratchFolder } from '@mortise/testing';
import * as kit from '@mortise/web-kit';
import { mailModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
export const web = { publicUrl: 'https://shop.example' };

/** `posted()` delivers the events, and takes the mail that has come since it was last called. */
export async function open(settings = { web }, standIns = [], { url, hasScreens } = {}) {
  const smtp = await receiveMail();
  const shop = await serveShop(mailModule, {
    beside: [
      ...selling,
      customerModule,
      fulfilmentModule,
      kit.webKitModule,
      ...(hasScreens ? [standInHosts(kit)] : []),
    ],
    standIns,
    url,
    defaults: [sqlAddresses],
    settings: {
      ...settings,
      mail: { smtpUrl: smtp.url, orders: false, folder: scratchFolder(), ...settings.mail },
    },
    wanted: {
      signIn: CustomerSignIn,
      verification: EmailVerification,
      privacy: Privacy,
      fulfilment: Fulfilment,
      owed: MoneyOwed,
      mailer: kit.Mailer,
      steps: kit.SetupStep,
      holders: PersonalData,
    },
  });
  const mug = await shop.product(
    'mug',
    1000,
    { optionValues: ['Blue'] },
    { name: 'Mug', optionNames: ['Colour'] },
  );
  return { ...shop, mug, posted: () => shop.deliver().then(() => smtp.mails.splice(0)) };
}
