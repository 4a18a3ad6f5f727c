import {
  Field,
  Form,
  withQuery,
  type Answer,
  type Input,
  type Page,
  type Site,
} from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { narrowPage } from '../views/parts.js';
import { openBasketId, replaceSession, type ShopVisit } from '../visit.js';

export function signInPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { signIn, limits } = needs;
  if (!signIn) return;

  site.page('/account/sign-in', signInPage);
  site.action(
    '/account/sign-in',
    async (visit) => {
      const { request, form, query } = visit;
      const email = form.text('email');
      const news = await replaceSession(
        visit,
        needs,
        await limits.guard(
          request,
          'sign in',
          () => signIn.signIn(email, form.raw('password')),
          email,
        ),
      );
      return onward(query, news);
    },
    signInPage,
  );

  site.page('/account/register', registerPage);
  site.action(
    '/account/register',
    async (visit) => {
      const { request, form, query } = visit;
      const email = form.text('email');
      const registration = {
        email,
        password: form.raw('password'),
        name: form.text('name'),
        company: form.text('company') || null,
        taxId: form.text('taxId') || null,
      };
      await limits.count(request, 'register', email);
      const news = await replaceSession(
        visit,
        needs,
        await limits.guard(request, 'sign in', () => signIn.register(registration), email),
      );
      return onward(query, news);
    },
    registerPage,
  );

  site.action('/account/sign-out', async (visit) => {
    // A basket that is only in the cookie goes to the account first. No failure of that may keep anyone signed in.
    await openBasketId(visit, needs).catch(() => undefined);
    await replaceSession(visit, needs);
    return { redirect: '/', notice: visit.view.t('You are signed out.') };
  });
}

function onward(query: Input, notice: string | undefined): Answer {
  return { redirect: query.text('next') || '/account', ...(notice && { notice }) };
}

function keepingNext(path: string, query: Input): string {
  return withQuery(path, { next: query.text('next') });
}

function signInPage({ query, view: { t } }: ShopVisit): Page {
  return narrowPage(
    t('Sign in'),
    <Form action={keepingNext('/account/sign-in', query)}>
      <Field name="email" type="email" label={t('E-mail')} autocomplete="username" required />
      <Field
        name="password"
        type="password"
        label={t('Password')}
        autocomplete="current-password"
        required
      />
      <button class="wide-button">{t('Sign in')}</button>
      <p class="other-ways">
        <a href="/account/forgot">{t('Forgot your password?')}</a>
        <a href={keepingNext('/account/register', query)}>{t('Open an account')}</a>
        {query.text('next') === '/checkout' && <a href="/checkout">{t('Continue as a guest')}</a>}
      </p>
    </Form>,
  );
}

function registerPage({ query, view: { t } }: ShopVisit): Page {
  return narrowPage(
    t('Open an account'),
    <Form action={keepingNext('/account/register', query)}>
      <Field name="name" label={t('Full name')} autocomplete="name" required />
      <Field name="email" type="email" label={t('E-mail')} autocomplete="username" required />
      <Field
        name="password"
        type="password"
        label={t('Password')}
        hint={t('At least 8 characters.')}
        autocomplete="new-password"
        required
      />
      <Field name="company" label={t('Company (optional)')} autocomplete="organization" />
      <Field name="taxId" label={t('Tax number (optional)')} />
      <button class="wide-button">{t('Open an account')}</button>
      <p class="other-ways">
        <a href={keepingNext('/account/sign-in', query)}>{t('I have an account')}</a>
      </p>
    </Form>,
  );
}
