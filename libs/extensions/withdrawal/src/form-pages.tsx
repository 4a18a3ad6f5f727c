import {
  Field,
  Form,
  withQuery,
  type Input,
  type Page,
  type Pages,
  type RateLimits,
  type Visit,
} from '@mortise/web-kit';
import type { ComponentChildren } from 'preact';
import { parseStatement, type Statement } from './declaration.js';
import { Details } from './details.js';
import { receive, type ReceiveNeeds } from './receive.js';
import { exactly } from './wording.js';

const PATH = '/withdrawal';

/** The form's address, with an order's number filled in. */
export function formPath(orderNumber?: string): string {
  return withQuery(PATH, { order: orderNumber ?? null });
}

/** Nothing is stored before the second step, and no step's answer depends on any sale. */
export function createFormPages(needs: ReceiveNeeds & { readonly limits: RateLimits }): Pages {
  const { limits, clock } = needs;
  return {
    register(site) {
      site.page(PATH, detailsPage);
      site.action(PATH, reviewPage, detailsPage);
      site.action(`${PATH}/change`, detailsPage);
      site.action(
        `${PATH}/confirm`,
        async ({ request, form, view: { t, locale } }) => {
          const statement = parseStatement(typedIn(form));
          // There is no limit for an address, because a stranger could then use up a shopper's.
          await limits.count(request, 'withdrawal');
          const when = exactly(clock.now(), locale, clock.timeZone);
          await receive(needs, statement, locale);
          return titled(
            t('We have received your withdrawal'),
            <>
              <p class="notice" role="status">
                {t(
                  'Received on {when}. A confirmation follows by e-mail. You can also print or save this page.',
                  { when },
                )}
              </p>
              <Details statement={statement} />
            </>,
          );
        },
        detailsPage,
      );
    },
  };
}

function detailsPage({ form, query, view: { t } }: Visit): Page {
  const typed = typedIn(form);
  return titled(
    t('Withdraw from contract'),
    <>
      <p>
        {t(
          'You need no account and no reason. In the next step you check your details and confirm.',
        )}
      </p>
      <Form action={PATH}>
        <Field name="name" label={t('Name')} value={typed.name} autocomplete="name" required />
        <Field
          name="orderNumber"
          label={t('Order number')}
          value={typed.orderNumber || query.text('order').replace(/\D/g, '')}
          hint={t('You find it in the mail that confirmed your order.')}
          required
        />
        <Field
          name="email"
          type="email"
          label={t('E-mail address')}
          value={typed.email}
          hint={t('Best use the one that you ordered with. We confirm receipt there.')}
          autocomplete="email"
          required
        />
        <Field
          name="goods"
          type="lines"
          label={t('Which goods? (optional)')}
          value={typed.goods}
          hint={t('Leave it empty to withdraw from the whole order.')}
        />
        <button>{t('Check your details')}</button>
      </Form>
    </>,
  );
}

function reviewPage({ form, view: { t } }: Visit): Page {
  const statement = parseStatement(typedIn(form));
  return titled(
    t('Check your details'),
    <>
      <p>{t('Nothing is sent until you confirm.')}</p>
      <Details statement={statement} />
      <div class="actions">
        <Form action={`${PATH}/confirm`} hidden={{ ...statement }}>
          <button>{t('Confirm withdrawal')}</button>
        </Form>
        <Form action={`${PATH}/change`} hidden={{ ...statement }}>
          <button class="quiet">{t('Change your details')}</button>
        </Form>
      </div>
    </>,
  );
}

function typedIn(form: Input): Statement {
  return {
    name: form.text('name'),
    orderNumber: form.text('orderNumber'),
    email: form.text('email'),
    goods: form.text('goods'),
  };
}

function titled(title: string, content: ComponentChildren): Page {
  return {
    title,
    body: (
      <div class="narrow">
        <h1>{title}</h1>
        {content}
      </div>
    ),
  };
}
