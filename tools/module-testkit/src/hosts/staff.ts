import { MortiseError } from '@mortise/modules';
import type { FastifyRequest } from 'fastify';

const [HEADER, EVERYTHING] = ['x-staff-permissions', '*'];

export interface Staff {
  readonly id: string;
  readonly email: string;
  readonly can: (permission: string | undefined) => boolean;
}

/** Headers that the stand-in hosts take for staff with just these permissions, or with none named for an admin. */
export function asStaff(...permissions: string[]): Record<string, string> {
  return { [HEADER]: permissions.join() || EVERYTHING };
}

export function staffOf({ headers }: FastifyRequest): Staff {
  const granted = String(headers[HEADER]).split(',');
  return {
    id: 'staff',
    email: 'staff@example.com',
    can: (permission) => granted.some((one) => one === EVERYTHING || one === permission),
  };
}

export function requirePermission(request: FastifyRequest): Promise<void> {
  const { permission } = request.routeOptions.config as { permission?: string };
  if (!request.headers[HEADER])
    throw new MortiseError('unauthenticated', 'unauthenticated', 'Send the headers of asStaff().');
  if (!staffOf(request).can(permission))
    throw new MortiseError('forbidden', 'forbidden', `This needs the permission ${permission}.`);
  Object.assign(request, { can: staffOf(request).can });
  return Promise.resolve();
}
