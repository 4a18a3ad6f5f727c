import { Field, Form, type Page, type Site } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { narrowPage } from '../views/parts.js';
import { replaceSession, type ShopVisit } from '../visit.js';
import { signedIn } from './signed-in.js';

export function passwordPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { signIn, limits } = needs;
  if (!signIn) return;

  site.page('/account/forgot', forgotPage);
  site.action(
    '/account/forgot',
    async ({ request, form, view: { t } }) => {
      await limits.count(request, 'reset', form.text('email'));
      await signIn.requestReset(form.text('email'));
      return {
        redirect: '/account/reset',
        notice: t('If there is such an account, we have sent it a mail.'),
      };
    },
    forgotPage,
  );

  site.page('/account/reset', resetPage);
  site.action(
    '/account/reset',
    async (visit) => {
      const news = await replaceSession(
        visit,
        needs,
        await signIn.resetPassword(visit.form.text('token'), visit.form.raw('password')),
      );
      const notice = [visit.view.t('Your password is changed.'), news].filter(Boolean).join(' ');
      return { redirect: '/account', notice };
    },
    resetPage,
  );

  site.page('/account/password', signedIn(changePage));
  site.action(
    '/account/password',
    signedIn(async (visit, { customerId, details }) => {
      const { request, form } = visit;
      const session = await limits.guard(
        request,
        'sign in',
        () => signIn.changePassword(customerId, form.raw('current'), form.raw('password')),
        details.email,
      );
      await replaceSession(visit, needs, session);
      return { redirect: '/account', notice: visit.view.t('Your password is changed.') };
    }),
    changePage,
  );
}

function forgotPage({ view: { t } }: ShopVisit): Page {
  return narrowPage(
    t('Forgot your password?'),
    <Form action="/account/forgot">
      <Field name="email" type="email" label={t('E-mail')} autocomplete="username" required />
      <button>{t('Send me a mail')}</button>
    </Form>,
  );
}

function resetPage(visit: ShopVisit): Page {
  return newPasswordPage(
    visit,
    '/account/reset',
    <Field
      name="token"
      label={visit.view.t('Code from the mail')}
      value={visit.query.text('token')}
      autocomplete="one-time-code"
      required
    />,
  );
}

function changePage(visit: ShopVisit): Page {
  return newPasswordPage(
    visit,
    '/account/password',
    <Field
      name="current"
      type="password"
      label={visit.view.t('Current password')}
      autocomplete="current-password"
      required
    />,
  );
}

function newPasswordPage({ view: { t } }: ShopVisit, action: string, proof: Page['body']): Page {
  return narrowPage(
    t('Choose a new password'),
    <Form action={action}>
      {proof}
      <Field
        name="password"
        type="password"
        label={t('New password')}
        hint={t('At least 8 characters.')}
        autocomplete="new-password"
        required
      />
      <button>{t('Save')}</button>
    </Form>,
  );
}
