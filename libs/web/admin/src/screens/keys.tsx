import type { ApiKey } from '@mortise/access';
import {
  Field,
  Form,
  Grid,
  Select,
  gridPageOf,
  type AdminArea,
  type AdminVisit,
  type Column,
  type Page,
} from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';
import { roleOptions } from './staff.js';

const columns: readonly Column<ApiKey>[] = [
  { label: 'Key', value: ({ label }) => label },
  { label: 'Role', value: ({ role }) => role },
  {
    label: 'Made',
    value: ({ createdAt }) => createdAt.getTime(),
    cell: ({ createdAt }, { moment }) => moment(createdAt),
  },
  {
    label: 'Action',
    cell: ({ id }, { t }) => (
      <Form action="/admin/keys/revoke" hidden={{ id }}>
        <button class="danger">{t('Revoke')}</button>
      </Form>
    ),
  },
];

export function keyScreens(admin: AdminArea, { apiKeys, roles, activity }: AdminNeeds): void {
  async function show({ query, view: { t } }: AdminVisit, newKey?: string): Promise<Page> {
    return {
      title: t('API keys'),
      body: (
        <>
          {newKey && (
            <p class="notice" role="status">
              {t('Copy the key now. It cannot be shown again:')} <code>{newKey}</code>
            </p>
          )}
          <Grid
            label="API keys"
            query={query}
            {...gridPageOf(await apiKeys.list(), columns, query)}
          />
          <Form class="panel narrow" action="/admin/keys">
            <h2>{t('New key')}</h2>
            <Field name="name" label={t('What it is for')} required />
            <Select name="role" label={t('Role')} options={await roleOptions(roles)} />
            <button>{t('Make a key')}</button>
          </Form>
        </>
      ),
    };
  }

  admin.page('/admin/keys', 'access.edit', show);
  // Answered with a page, since a notice would put the key in a cookie and in the log.
  const create = async (visit: AdminVisit): Promise<Page> => {
    const [role, name] = [visit.form.text('role'), visit.form.text('name').slice(0, 100)];
    const key = await apiKeys.create(role, name);
    await activity.record(visit.staff.email, `Made the API key “${name}” with the role ${role}.`);
    return show(visit, key);
  };
  admin.action('/admin/keys', 'access.edit', create, show);
  admin.action('/admin/keys/revoke', 'access.edit', async ({ form, view: { t } }) => {
    const key = (await apiKeys.list()).find(({ id }) => id === form.text('id'));
    await apiKeys.revoke(form.text('id'));
    return {
      redirect: '/admin/keys',
      notice: t('Revoked the API key “{name}”.', { name: key?.label ?? '' }),
    };
  });
}
