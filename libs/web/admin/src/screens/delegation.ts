import type { Roles } from '@mortise/access';
import { MortiseError } from '@mortise/modules';
import type { Staff } from '@mortise/web-kit';

/** No role can be given this permission, so only the role `admin` has it. */
const OF_ADMIN_ALONE = '';

/** Without this rule, whoever manages access could make a key or a user to do what they may not. */
export function requireOwnPermissions(staff: Staff, permissions: readonly string[]): void {
  const lacking = permissions.filter((permission) => !staff.can(permission));
  if (lacking.length > 0) throw refusal(`your role lacks ${lacking.join(', ')}`);
}

/** Refuses a role that allows more than the member of staff's own. */
export async function requireRoleWithinOwn(
  staff: Staff,
  roles: Roles,
  name: string,
): Promise<void> {
  if (name === 'admin' && !staff.can(OF_ADMIN_ALONE)) throw refusal('you lack the role admin');
  const role = (await roles.list()).find((one) => one.name === name);
  requireOwnPermissions(staff, role?.permissions ?? []);
}

function refusal(reason: string): MortiseError {
  const message = `You can manage only rights that you have yourself, and ${reason}.`;
  return new MortiseError('forbidden', 'forbidden', message);
}
