import { Field, Form, type Site } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { narrowPage } from '../views/parts.js';
import type { ShopVisit } from '../visit.js';
import { signedIn } from './signed-in.js';

const PATH = '/account/verify';

export function verificationPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { verification, limits } = needs;
  if (!verification) return;

  // Opening the link only fills the form in, because mail scanners open links too.
  site.page(PATH, verificationPage);
  site.action(
    PATH,
    signedIn(async ({ form, view }, { customerId }) => {
      await verification.verify(customerId, form.text('token'));
      return { redirect: '/account', notice: view.t('Your e-mail address is confirmed.') };
    }),
    verificationPage,
  );
  site.action(
    `${PATH}/again`,
    signedIn(async ({ request, view }, { customerId }) => {
      await limits.count(request, 'verify');
      await verification.sendAgain(customerId);
      return { redirect: PATH, notice: view.t('We have sent you another mail.') };
    }),
    verificationPage,
  );
}

const verificationPage = signedIn(({ query, view: { t } }, { details, isEmailVerified }) => {
  if (isEmailVerified)
    return { redirect: '/account', notice: t('Your e-mail address is confirmed.') };
  return narrowPage(
    t('Confirm your e-mail address'),
    <>
      <Form action={PATH}>
        <p>
          <strong>{details.email}</strong>
        </p>
        <Field
          name="token"
          label={t('Code from the mail')}
          value={query.text('token')}
          autocomplete="one-time-code"
          required
        />
        <button>{t('Confirm')}</button>
      </Form>
      <Form action={`${PATH}/again`}>
        <button class="quiet">{t('Send me a mail')}</button>
      </Form>
    </>,
  );
});
