import {
  Form,
  type Frame,
  type MenuEntry,
  type Page,
  type Problem,
  type Staff,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AnyVisit } from './guard.js';

export function frameFor(menu: readonly MenuEntry[], stylesheet: string): Frame<AnyVisit> {
  return ({ title, body }, { staff, view }, notice) => (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>{`${title} · Admin`}</title>
        <link rel="stylesheet" href={stylesheet} />
        <link rel="icon" href="data:," />
      </head>
      <body class={staff ? 'staff' : 'stranger'}>
        {staff && <Sidebar staff={staff} menu={menu} />}
        <main id="content">
          <h1>{title}</h1>
          {view.refused && (
            <p class="alert" role="alert">
              {view.refused.problem.detail}
            </p>
          )}
          {notice && (
            <p class="notice" role="status">
              {notice}
            </p>
          )}
          {body}
        </main>
      </body>
    </html>
  );
}

function Sidebar(
  { staff, menu }: { readonly staff: Staff; readonly menu: readonly MenuEntry[] },
  { address }: View,
): VNode {
  const [path = ''] = address.split('?');
  return (
    <header>
      <a class="skip" href="#content">
        Skip to content
      </a>
      <a class="brand" href="/admin">
        Mortise
      </a>
      <nav aria-label="Admin">
        <a href="/admin" aria-current={path === '/admin' ? 'page' : undefined}>
          Dashboard
        </a>
        {menu
          .filter(({ permission = '' }) => staff.can(permission))
          .map(({ label, href }) => (
            <a href={href} aria-current={`${path}/`.startsWith(`${href}/`) ? 'page' : undefined}>
              {label}
            </a>
          ))}
      </nav>
      <Form class="self" action="/admin/sign-out">
        <a href="/">See the shop</a>
        <a href="/admin/password">{staff.email}</a>
        <button>Sign out</button>
      </Form>
    </header>
  );
}

export function errorPage({ title, detail, code }: Problem): Page {
  return {
    title,
    body: (
      <div class="panel narrow">
        <p>{detail}</p>
        <p class="muted">Error code: {code}</p>
        <a href="/admin">Back to the dashboard</a>
      </div>
    ),
  };
}
