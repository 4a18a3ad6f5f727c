import { Checkout } from '@mortise/checkout';
import { CustomerSignIn, Customers, EmailVerification } from '@mortise/customer';
import { Database, provideSchema } from '@mortise/database';
import { provideListener } from '@mortise/events';
import { defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { MarketDirectory } from '@mortise/product';
import { Sales } from '@mortise/sale';
import {
  AdminScreens,
  Mailer,
  SaleMailPart,
  SetupStep,
  WebSettings,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-kit';
import { accountEvents, createAccountMail } from './account-mail.js';
import { MAIL_PATH, MAIL_PERMISSION, createMailScreen } from './admin-screen.js';
import { german } from './german.js';
import { merchantAlerts } from './merchant-alerts.js';
import { mailSchema } from './migrations.js';
import { createMailData } from './personal-data.js';
import { createMailer, createPost, postNeeds } from './post.js';
import { createSaleMail, saleEvents } from './sale-mail.js';
import { MailSettings, hasSender } from './settings.js';
import { createVoices, voiceNeeds } from './voice.js';

const shared = { settings: MailSettings, sales: Sales, customers: ifProvided(Customers) };

/** Mails shoppers about their sales and their accounts, and the merchant about orders and money that needs them. */
export const mailModule: Module = defineModule({
  name: 'mail',
  settings: [MailSettings],
  provides: [
    provideSchema(mailSchema),
    provideTranslations('de', german),
    provide(Mailer, { uses: postNeeds, create: createMailer }),
    provide(AdminScreens, {
      uses: { ...postNeeds, mailer: Mailer, web: WebSettings },
      create: createMailScreen,
    }),
    ...providePermissions({ [MAIL_PERMISSION]: 'See how mail is set up, and send a test mail' }),
    ...provideMenu({
      label: 'Test mail',
      href: MAIL_PATH,
      permission: MAIL_PERMISSION,
      group: 'System',
      order: 86,
    }),
    provide(SetupStep, {
      uses: { settings: MailSettings },
      create: ({ settings }) => ({
        id: 'mail',
        label: 'Set up mail',
        hint: "Enter the sender, name a mail server in the server's environment, and send a test mail.",
        href: MAIL_PATH,
        permission: MAIL_PERMISSION,
        order: 70,
        isDone: () => settings.smtpUrl !== '' && hasSender(settings),
      }),
    }),
    ...merchantAlerts,
    ...provideListener({
      name: 'mail',
      events: [...saleEvents, ...accountEvents],
      uses: {
        ...shared,
        ...postNeeds,
        ...voiceNeeds,
        database: Database,
        checkout: Checkout,
        signIn: ifProvided(CustomerSignIn),
        verification: ifProvided(EmailVerification),
        markets: ifProvided(MarketDirectory),
        parts: SaleMailPart,
      },
      create(needs) {
        const [send, voices] = [createPost(needs), createVoices(needs)];
        const aboutSale = createSaleMail(needs, send, voices);
        const aboutAccount = createAccountMail(needs, send, voices());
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
