import type { Role, Roles, User } from '@mortise/access';
import { hashPassword } from '@mortise/credentials';
import { MortiseError } from '@mortise/modules';
import { Check, Field, Select, type AdminArea } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';

const common = { permissions: { view: 'access.edit', edit: 'access.edit' }, lock: 'access' };

/** `admin` comes last, so that it is never chosen by default beside a narrower one. */
export async function roleOptions(roles: Roles): Promise<(readonly [string, string])[]> {
  return [...(await roles.list()).map(({ name }) => name), 'admin'].map((name) => [name, name]);
}

export function staffScreens(admin: AdminArea, { users, roles, permissions }: AdminNeeds): void {
  admin.records<User, string | undefined>({
    ...common,
    path: '/admin/users',
    title: 'Users',
    singular: 'user',
    columns: [
      { label: 'E-mail', value: ({ email }) => email },
      { label: 'Role', value: ({ role }) => role },
    ],
    list: () => users.list(),
    idOf: ({ id }) => id,
    nameOf: ({ email }) => email,
    fields: async (user, { view: { t } }) => (
      <div class="narrow">
        <Field
          name="email"
          type="email"
          label={t('E-mail')}
          value={user?.email}
          autocomplete="off"
          required
        />
        <Select
          name="role"
          label={t('Role')}
          value={user?.role}
          options={await roleOptions(roles)}
        />
        <Field
          name="password"
          type="password"
          label={t('Password')}
          autocomplete="new-password"
          required={!user}
          hint={
            user
              ? t('A new one signs them out, as a new address does. Leave it empty to keep theirs.')
              : t('At least 8 characters.')
          }
        />
      </div>
    ),
    prepare: async ({ form }) =>
      form.flag('password') ? hashPassword(form.raw('password')) : undefined,
    save: ({ form }, user, passwordHash) =>
      users.save({ email: form.text('email'), role: form.text('role'), passwordHash }, user?.id),
    remove: ({ id }) => users.remove(id),
  });

  admin.records<Role>({
    ...common,
    path: '/admin/roles',
    title: 'Roles',
    singular: 'role',
    intro: 'The role admin is built in, and may do everything.',
    columns: [
      { label: 'Role', value: ({ name }) => name },
      { label: 'Permissions', value: (role) => role.permissions.join(', ') },
    ],
    list: () => roles.list(),
    idOf: ({ name }) => name,
    nameOf: ({ name }) => name,
    fields: (role, { view: { t } }) => (
      <>
        {!role && (
          <div class="narrow">
            <Field name="name" label={t('Name')} hint={t('Such as packer.')} required />
          </div>
        )}
        {permissions.map(({ id, label }) => (
          <Check name={id} label={`${t(label)} (${id})`} checked={role?.permissions.includes(id)} />
        ))}
      </>
    ),
    async save({ form }, stored) {
      const name = stored?.name ?? form.text('name');
      if (!stored && (await roles.list()).some((other) => other.name === name))
        throw new MortiseError('invalid', 'invalid-role', `There is already a role ${name}.`);
      const declared = permissions.map(({ id }) => id);
      // The form has no boxes for a module that is switched off, so its permissions are kept.
      const dormant = stored?.permissions.filter((id) => !declared.includes(id)) ?? [];
      const role = { name, permissions: [...declared.filter((id) => form.flag(id)), ...dormant] };
      await roles.save(role);
      return role;
    },
    remove: ({ name }) => roles.remove(name),
  });
}
