import type { Generated } from 'kysely';

export interface Tables {
  access_roles: { name: string; permissions: string };
  access_api_keys: { id: string; hash: string; label: string; role: string; created_at: number };
  access_users: { id: string; email: string; role: string; password_hash: string };
  access_sessions: { hash: string; user_id: string; started_at: number; used_at: number };
  access_activity: { sequence: Generated<number>; at: number; who: string; what: string };
}
