import type { Page, Problem, View } from '@mortise/web-kit';

export function errorPage(problem: Problem, view: View): Page {
  const { t } = view;
  const title = problem.status === 404 ? t('Not found') : t('That did not work');
  return {
    title,
    body: (
      <div class="narrow">
        <h1>{title}</h1>
        <p>{view.explain(problem)}</p>
        <p class="muted">{t('Error code: {code}', { code: problem.code })}</p>
        <p>
          <a class="button" href="/">
            {t('Back to the shop')}
          </a>
        </p>
      </div>
    ),
  };
}
