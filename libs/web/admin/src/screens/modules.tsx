import { Grid, type AdminArea, type GridPage } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';
import { edgesOf } from './module-edges.js';

const whole = <Row,>(items: readonly Row[]): GridPage<Row> => ({ items, nextCursor: null });

export function modulesScreen(admin: AdminArea, { wiring }: AdminNeeds): void {
  if (!wiring) return;
  admin.page('/admin/modules', 'system.view', async ({ query, view: { t } }) => {
    // The layout library is large, and only this page needs it.
    const { ModuleGraph } = await import('./module-graph.js');
    const report = wiring.report();
    const focus = report.modules.find(({ name }) => name === query.text('module'));
    const services = report.services.filter(
      ({ providers, usedBy }) => !focus || [...providers, ...usedBy].includes(focus.name),
    );
    const edges = edgesOf(report, focus?.name);
    const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
    const others = focus ? [] : report.modules.filter(({ name }) => !names.includes(name));
    return {
      title: focus ? t('Module {name}', { name: focus.name }) : t('Modules'),
      body: (
        <>
          <section class="panel">
            {edges.length > 0 && <ModuleGraph names={names} edges={edges} />}
            <p class="actions">
              {others.map(({ name, waitsFor }) => (
                <a class="badge" href={`/admin/modules?module=${encodeURIComponent(name)}`}>
                  {name}
                  {waitsFor.length > 0 && ` (${t('not set up')})`}
                </a>
              ))}
            </p>
            <p class="muted">
              {t(
                'A line leads from a module to one that it uses. A dashed line leads to a module that calls it back.',
              )}{' '}
              {focus ? (
                <a href="/admin/modules">{t('See all modules.')}</a>
              ) : (
                t(
                  'Lines that others imply, or that most modules have, are left out: choose a module to see all of its own.',
                )
              )}
            </p>
            {focus && focus.waitsFor.length > 0 && (
              <p>
                {t('It provides nothing until you set {settings}.', {
                  settings: focus.waitsFor.join(', '),
                })}
              </p>
            )}
          </section>
          <h2>{t('Services')}</h2>
          <Grid
            label="Services"
            page={whole(
              services.toSorted(
                (a, b) => Number(b.isDefault) - Number(a.isDefault) || a.name.localeCompare(b.name),
              ),
            )}
            columns={[
              {
                label: 'Service',
                cell: ({ name, kind }) => (
                  <>
                    <code>{name}</code> {kind === 'many' && <span class="badge">{t('many')}</span>}
                  </>
                ),
              },
              {
                label: 'Provided by',
                cell: ({ providers, isDefault, overridden, wrappedBy }) => (
                  <>
                    {isDefault && <span class="badge due">{t('default in force')}</span>}{' '}
                    {[...new Set(providers)].join(', ') || t('nobody')}{' '}
                    <span class="muted">
                      {overridden.length > 0 &&
                        t('instead of {names}', { names: overridden.join(', ') })}{' '}
                      {wrappedBy.length > 0 &&
                        t('wrapped by {names}', { names: wrappedBy.join(', ') })}
                    </span>
                  </>
                ),
              },
              { label: 'Used by', value: ({ usedBy }) => usedBy.join(', ') },
            ]}
          />
          <h2>{t('Settings')}</h2>
          <Grid
            label="Settings"
            page={whole(report.settings.filter(({ module }) => !focus || module === focus.name))}
            columns={[
              { label: 'Setting', cell: ({ name }) => <code>{name}</code> },
              {
                label: 'Value',
                cell: ({ value }) => <code class="value">{JSON.stringify(value)}</code>,
              },
              { label: 'From', value: ({ source, isStored }) => (isStored ? 'admin' : source) },
              { label: 'Meaning', value: ({ description }) => description },
            ]}
          />
        </>
      ),
    };
  });
}
