import { Field, Form, slots, type Page, type Site } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { Account, isUnpaid } from '../views/account.js';
import { narrowPage } from '../views/parts.js';
import { replaceSession, type ShopVisit } from '../visit.js';
import { signedIn } from './signed-in.js';

export function accountPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { customers, signIn, addressBook, privacy, sales, checkout, limits } = needs;
  if (!customers || !signIn || !addressBook || !privacy) return;

  const show = signedIn(async ({ query, view, slot }, { customerId, details, isEmailVerified }) => {
    const page = await sales.list({ customerId, limit: 20, cursor: query.text('cursor') });
    const unpaid = page.items.filter(isUnpaid);
    return {
      title: view.t('Account'),
      body: (
        <Account
          details={details}
          canVerify={needs.verification !== undefined && !isEmailVerified}
          sales={page}
          unpaid={unpaid.length > 0 ? await checkout.withPayments(unpaid) : []}
          addresses={await addressBook.list(customerId)}
          slot={await slot(slots.account, { customerId })}
        />
      ),
    };
  });

  site.page('/account', show);
  site.action(
    '/account',
    signedIn(async ({ form, view }, { customerId }) => {
      await customers.updateOwn(customerId, {
        name: form.text('name'),
        company: form.text('company') || null,
        taxId: form.text('taxId') || null,
      });
      return { redirect: '/account', notice: view.t('Saved.') };
    }),
    show,
  );

  site.page(
    '/account/export',
    signedIn(async ({ reply }, { customerId }) =>
      reply
        .headers({
          'content-disposition': 'attachment; filename="my-data.json"',
          'cache-control': 'no-store',
        })
        .send(await privacy.exportFor({ customerId })),
    ),
  );

  site.page('/account/erase', signedIn(erasePage));
  site.action(
    '/account/erase',
    signedIn(async (visit, { customerId, details }) => {
      await limits.guard(
        visit.request,
        'sign in',
        () => signIn.confirm(customerId, visit.form.raw('password')),
        details.email,
      );
      await privacy.erase({ customerId });
      await replaceSession(visit, needs);
      return { redirect: '/', notice: visit.view.t('Your account is deleted.') };
    }),
    erasePage,
  );
}

function erasePage({ view: { t } }: ShopVisit): Page {
  return narrowPage(
    t('Delete my account'),
    <Form action="/account/erase">
      <p>
        {t(
          'This removes your account, and your name and addresses from your orders. It cannot be undone.',
        )}
      </p>
      <Field
        name="password"
        type="password"
        label={t('Password')}
        autocomplete="current-password"
        required
      />
      <button class="danger">{t('Delete my account')}</button>
    </Form>,
  );
}
