import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { Roles } from './roles.js';

export interface AccessNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly roles: Roles;
}
