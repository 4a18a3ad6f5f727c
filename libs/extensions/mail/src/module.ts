import { Checkout } from '@mortise/checkout';
import { CustomerSignIn, Customers, EmailVerification } from '@mortise/customer';
import { Database, provideSchema } from '@mortise/database';
import { provideListener } from '@mortise/events';
import { Clock, defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales } from '@mortise/sale';
import { Translations, WebSettings, provideTranslations } from '@mortise/web-kit';
import { accountEvents, createAccountMail } from './account-mail.js';
import { german } from './german.js';
import { merchantAlerts } from './merchant-alerts.js';
import { mailSchema } from './migrations.js';
import { createMailData } from './personal-data.js';
import { createPostbox } from './postbox.js';
import { createSaleMail, saleEvents } from './sale-mail.js';
import { MailSettings } from './settings.js';
import { voiceOf } from './voice.js';

const shared = { settings: MailSettings, sales: Sales, customers: ifProvided(Customers) };

/** Mails shoppers about their sales and their accounts, and the merchant about money that needs them. */
export const mailModule: Module = defineModule({
  name: 'mail',
  settings: [MailSettings],
  provides: [
    provideSchema(mailSchema),
    provideTranslations('de', german),
    ...merchantAlerts,
    ...provideListener({
      name: 'mail',
      events: [...saleEvents, ...accountEvents],
      uses: {
        ...shared,
        database: Database,
        checkout: Checkout,
        signIn: ifProvided(CustomerSignIn),
        verification: ifProvided(EmailVerification),
        web: WebSettings,
        clock: Clock,
        translations: Translations,
      },
      create(needs) {
        const [send, voice] = [createPostbox(needs.settings), voiceOf(needs)];
        const aboutSale = createSaleMail(needs, send, voice);
        const aboutAccount = createAccountMail(needs, send, voice);
        return (event) =>
          event.name === 'customer.password-reset-requested' ||
          event.name === 'customer.email-verification-requested'
            ? aboutAccount(event)
            : aboutSale(event);
      },
    }),
    // A file cannot be brought back, so every holder that might refuse the erasure comes first.
    provide(PersonalData, { priority: -1000, uses: shared, create: createMailData }),
  ],
});
