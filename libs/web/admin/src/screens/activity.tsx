import type { ActivityEntry } from '@mortise/access';
import { Grid, type AdminArea, type Column } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';

const columns: readonly Column<ActivityEntry>[] = [
  { label: 'When', cell: ({ at }, { moment }) => moment(at), sorts: ['oldest', 'newest'] },
  { label: 'Who', value: ({ who }) => who },
  { label: 'What', value: ({ what }) => what, cell: ({ what }, { t }) => t(what) },
];

export function activityScreen(admin: AdminArea, { activity }: AdminNeeds): void {
  admin.page('/admin/log', 'system.view', async ({ query, view: { t } }) => {
    const page = await activity.list({
      search: query.text('q').slice(0, 200),
      oldestFirst: query.text('sort') === 'oldest',
      cursor: query.text('cursor'),
    });
    return {
      title: t('Log of changes'),
      body: <Grid label="Log of changes" columns={columns} page={page} query={query} />,
    };
  });
}
