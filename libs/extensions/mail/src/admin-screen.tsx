import { randomId } from '@mortise/database';
import { MortiseError, messageOf } from '@mortise/modules';
import {
  Fact,
  Form,
  type AdminScreens,
  type AdminVisit,
  type Mailer,
  type Page,
  type WebSettings,
} from '@mortise/web-kit';
import type { PostNeeds } from './post.js';
import { merchantOf, senderOf, type MailSettings } from './settings.js';

export const [MAIL_PATH, MAIL_PERMISSION] = ['/admin/mail', 'mail.test'];

interface ScreenNeeds extends PostNeeds {
  readonly mailer: Mailer;
  readonly web: WebSettings;
}

/** A test mail goes only to the merchant's address, so the screen cannot be used to write to anyone else. */
export function createMailScreen(needs: ScreenNeeds): AdminScreens {
  const { mailer, settings } = needs;
  const show = (visit: AdminVisit): Page => mailPage(needs, visit);
  return {
    register(admin) {
      admin.page(MAIL_PATH, MAIL_PERMISSION, show);
      admin.action(
        MAIL_PATH,
        MAIL_PERMISSION,
        async ({ view: { t, locale } }) => {
          const text = t('If you can read this, your shop can send mail.');
          const blocks = [{ kind: 'paragraph', text }] as const;
          await mailer
            .send({ id: randomId('test'), locale, subject: t('Test mail'), blocks })
            .catch((error: unknown) => {
              throw new MortiseError('unavailable', 'mail-not-sent', messageOf(error));
            });
          const notice = settings.smtpUrl
            ? t('The mail server has accepted a test mail for {to}.', { to: merchantOf(settings) })
            : t('No mail was sent. It was written to the folder {folder}.', {
                folder: settings.folder,
              });
          return { redirect: MAIL_PATH, notice };
        },
        show,
      );
    },
  };
}

function mailPage({ settings, brand, web }: ScreenNeeds, { staff, view: { t } }: AdminVisit): Page {
  return {
    title: t('Mail'),
    body: (
      <>
        {settings.smtpUrl === '' && (
          <p class="alert">{t('No mail server is set, so shoppers get no mail.')}</p>
        )}
        {web.publicUrl === '' && (
          <p class="alert">{t("The shop's web address is not set, so mail has no links.")}</p>
        )}
        <section class="panel">
          <h2>{t('Mail server')}</h2>
          <p>
            {t(
              "Its address holds a password, so it is set in the server's environment and not here. The shop reads it when it starts.",
            )}
          </p>
          <p>
            <code class="value">MORTISE_MAIL_SMTP_URL=smtps://user:password@mail.example.com</code>
          </p>
        </section>
        <Form class="panel" action={MAIL_PATH}>
          <h2>{t('Test mail')}</h2>
          <dl class="facts">
            <Fact label={t('Mail server')}>{hostOf(settings) || t('Not set')}</Fact>
            <Fact label={t('Sender')}>{senderOf(settings, brand?.name)}</Fact>
            <Fact label={t('Your address')}>{merchantOf(settings)}</Fact>
          </dl>
          <p class="actions">
            <button>{t('Send a test mail')}</button>
            {staff.can('settings.edit') && (
              <a href="/admin/setup/mail">{t('Change the addresses')}</a>
            )}
          </p>
        </Form>
      </>
    ),
  };
}

function hostOf({ smtpUrl }: MailSettings): string {
  return URL.parse(smtpUrl)?.host ?? '';
}
