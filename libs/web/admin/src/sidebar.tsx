import { Form, withQuery, type Staff, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { languages } from './language.js';
import type { MenuGroup } from './menu.js';

/** Its groups fold with no script. The first two, and the one that holds this page, start open. */
export function Sidebar(
  { staff, menu }: { readonly staff: Staff; readonly menu: readonly MenuGroup[] },
  { address, t }: View,
): VNode {
  const [path = ''] = address.split('?');
  const groups = menu
    .map(({ name, entries }) => ({
      name,
      entries: entries.filter(({ permission = '' }) => staff.can(permission)),
    }))
    .filter(({ entries }) => entries.length > 0);
  const [current] = groups
    .flatMap(({ entries }) => entries)
    .filter(({ href }) => `${path}/`.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  return (
    <header>
      <a class="skip" href="#content">
        {t('Skip to content')}
      </a>
      <a class="brand" href="/admin">
        Mortise
      </a>
      <button class="menu" popovertarget="menu">
        {t('Menu')}
      </button>
      <div id="menu" popover="auto">
        <nav aria-label={t('Admin')}>
          <a href="/admin" aria-current={path === '/admin' ? 'page' : undefined}>
            {t('Dashboard')}
          </a>
          {groups.map(({ name, entries }, index) => (
            <details open={index < 2 || entries.some((entry) => entry === current)}>
              <summary>{t(name)}</summary>
              {entries.map((entry) => (
                <a href={entry.href} aria-current={entry === current ? 'page' : undefined}>
                  {t(entry.label)}
                </a>
              ))}
            </details>
          ))}
        </nav>
        <Form class="self" action="/admin/sign-out">
          <a href="/">{t('See the shop')}</a>
          <a href="/admin/password">{staff.email}</a>
          <OtherLanguages />
          <button>{t('Sign out')}</button>
        </Form>
      </div>
    </header>
  );
}

export function OtherLanguages(_props: object, { address, locale, refused }: View): VNode {
  // A form's address may have no page of its own.
  const here = refused ? '/admin' : address;
  return (
    <>
      {Object.entries(languages)
        .filter(([other]) => other !== locale)
        .map(([language, name]) => (
          <a href={withQuery(here, { language })} lang={language}>
            {name}
          </a>
        ))}
    </>
  );
}
