import { Roles, Users } from '@mortise/access';
import { hashPassword } from '@mortise/credentials';
import { fromHtml } from 'hast-util-from-html';
import { expect } from 'vitest';

export const password = 'correct horse';
const passwordHash = await hashPassword(password);

/** What `runningShop` must be asked for, so that `staffOf` works. */
export const staffing = { users: Users, roles: Roles };

const within = (node) => [node, ...(node.children ?? []).flatMap(within)];
const textIn = (node) =>
  within(node)
    .filter(({ type }) => type === 'text')
    .map(({ value }) => value)
    .join('');

/** What a browser would send from a form that nobody has touched. */
function fieldsOf(form) {
  return within(form).flatMap((node) => {
    const { name, type, value = '', checked } = node.properties ?? {};
    if (!name || node.tagName === 'button' || type === 'file') return [];
    if (type === 'checkbox' || type === 'radio') return checked ? [[name, value || 'on']] : [];
    if (node.tagName === 'textarea') return [[name, textIn(node)]];
    if (node.tagName !== 'select') return [[name, value]];
    const options = node.children.map(({ properties }) => properties);
    return [[name, (options.find(({ selected }) => selected) ?? options[0]).value]];
  });
}

/** A browser reduced to cookies, redirects and forms, for tests that need many of them. */
export function visitorAt(address, always = {}) {
  const cookies = new Map();

  async function send(path, { headers, ...init } = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(address + path, {
      ...init,
      redirect: 'manual',
      headers: { cookie, ...always, ...headers },
    });
    for (const set of response.headers.getSetCookie()) {
      const [name, value] = set.split(';')[0].split('=');
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    return response;
  }

  async function open(path, init) {
    const response = await send(path, init);
    const html = await response.text();
    if (response.headers.has('location')) return open(response.headers.get('location'));
    const nodes = within(fromHtml(html));
    const [main, alert] = [
      nodes.find(({ tagName }) => tagName === 'main'),
      nodes.find(({ properties }) => properties?.role === 'alert'),
    ];
    return {
      ...{
        path,
        html,
        status: response.status,
        headers: response.headers,
        text: main && textIn(main),
        alert: alert && textIn(alert),
      },

      /** Sends the last form whose action ends so, with some fields changed. */
      submit(ending, changes = {}) {
        const form = nodes.findLast(
          ({ tagName, properties }) =>
            tagName === 'form' &&
            properties.method === 'post' &&
            properties.action.split('?')[0].endsWith(ending),
        );
        expect(form, `a form to ${ending} in: ${main && textIn(main)}`).toBeDefined();
        const body = form.properties.encType ? new FormData() : new URLSearchParams();
        for (const [name, value] of fieldsOf(form)) body.append(name, value);
        for (const [name, value] of Object.entries(changes)) body.set(name, value);
        return open(form.properties.action, { method: 'POST', body });
      },
    };
  }

  return {
    cookies,
    send,
    open,
    submit: async (path, changes, ending = path.split('?')[0]) =>
      (await open(path)).submit(ending, changes),
  };
}

/** A visitor signed in to the admin, as an admin or with a new role that has just these permissions. */
export async function staffOf({ users, roles, address }, name = 'admin', permissions) {
  if (permissions) await roles.save({ name, permissions });
  const email = `${name}@example.com`;
  await users.save({ email, role: permissions ? name : 'admin', passwordHash });
  const visitor = visitorAt(address);
  expect((await visitor.submit('/admin/sign-in', { email, password })).path).toBe('/admin');
  return visitor;
}
