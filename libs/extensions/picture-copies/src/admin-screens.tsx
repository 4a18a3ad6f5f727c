import { Form, Grid, type AdminScreens } from '@mortise/web-core';
import { createCopier, type CopierNeeds } from './copier.js';

export const [PATH, PERMISSION] = ['/admin/picture-copies', 'pictures.copy'];

export function createAdminScreens(needs: CopierNeeds): AdminScreens {
  const copier = createCopier(needs);
  return {
    register(admin) {
      admin.page(PATH, PERMISSION, async ({ view: { t, explain } }) => {
        const { waiting, copied, failed, failures } = await copier.progress();
        const figures = [
          [t('Products waiting'), waiting],
          [t('Pictures copied'), copied],
          [t('Pictures not copied'), failed],
        ] as const;
        return {
          title: t('Copy pictures'),
          body: (
            <>
              <Form class="panel column" action={PATH}>
                <p>
                  {t(
                    'Imported pictures stay on their old server, and vanish when that closes. Copy them into this shop to keep them.',
                  )}
                </p>
                <dl class="figures">
                  {figures.map(([label, count]) => (
                    <div>
                      <dt>{label}</dt>
                      <dd>{count}</dd>
                    </div>
                  ))}
                </dl>
                {waiting > 0 ? (
                  <p>
                    {t('Copying goes on when you leave this page.')}{' '}
                    <a href={PATH}>{t('See how far it is')}</a>
                  </p>
                ) : (
                  <button>{t('Copy the pictures')}</button>
                )}
              </Form>
              {failed > 0 && (
                <Grid
                  label={t('Pictures not copied')}
                  page={{ items: failures, nextCursor: null }}
                  columns={[
                    {
                      label: 'Product',
                      cell: ({ handle }) => (
                        <a href={`/admin/products/${encodeURIComponent(handle)}`}>{handle}</a>
                      ),
                    },
                    { label: 'Picture', cell: ({ url }) => <code class="value">{url}</code> },
                    {
                      label: 'Reason',
                      cell: ({ failure }) => explain({ code: '', detail: failure ?? '' }),
                    },
                  ]}
                />
              )}
            </>
          ),
        };
      });

      admin.action(PATH, PERMISSION, async ({ view: { t } }) => ({
        redirect: PATH,
        notice: t('Products with pictures to copy: {count}.', { count: await copier.request() }),
      }));
    },
  };
}
