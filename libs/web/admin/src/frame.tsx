import type { Frame, Page, Problem, View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AnyVisit } from './guard.js';
import { rememberLanguage } from './language.js';
import type { MenuGroup } from './menu.js';
import { OtherLanguages, Sidebar } from './sidebar.js';

export function frameFor(menu: readonly MenuGroup[], stylesheet: string): Frame<AnyVisit> {
  return ({ title, body }, visit, notice) => {
    const { staff, view } = visit;
    rememberLanguage(visit);
    return (
      <html lang={view.locale.slice(0, 2)}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta name="robots" content="noindex" />
          <title>{`${title} · ${view.t('Admin')}`}</title>
          <link rel="stylesheet" href={stylesheet} />
          <link rel="icon" href="data:," />
        </head>
        <body class={staff ? 'staff' : 'stranger'}>
          {staff && <Sidebar staff={staff} menu={menu} />}
          <main id="content">
            <h1>{title}</h1>
            {view.refused && (
              <p class="alert" role="alert">
                <Refusal problem={view.refused.problem} />
              </p>
            )}
            {notice && (
              <p class="notice" role="status">
                {notice}
              </p>
            )}
            {body}
            {!staff && <OtherLanguages />}
          </main>
        </body>
      </html>
    );
  };
}

/** A translation of a whole error code loses the particulars, which staff need, so the English follows it. */
function Refusal({ problem }: { readonly problem: Problem }, { explain }: View): VNode {
  const said = explain(problem);
  const isGeneral = said !== problem.detail && said === explain({ ...problem, detail: '' });
  return (
    <>
      {said}
      {isGeneral && <small lang="en"> ({problem.detail})</small>}
    </>
  );
}

export function errorPage(problem: Problem, { t }: View): Page {
  return {
    title: t(problem.title),
    body: (
      <div class="panel narrow">
        <p>
          <Refusal problem={problem} />
        </p>
        <p class="muted">{t('Error code: {code}', { code: problem.code })}</p>
        <a href="/admin">{t('Back to the dashboard')}</a>
      </div>
    ),
  };
}
