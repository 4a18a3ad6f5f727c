import { manyService, provide, type Provision, type Service } from '@mortise/modules';

/** Something that a role may be allowed to do. */
export interface Permission {
  /** Such as `news.edit`. Roles store it, so it must not change between releases. */
  readonly id: string;
  readonly label: string;
}

/** The service through which modules declare permissions. */
export const Permission: Service<Permission, 'many'> = manyService('Permission');

/** Declares permissions by id, to spread into a module's `provides`. */
export function providePermissions(labels: Readonly<Record<string, string>>): Provision[] {
  return Object.entries(labels).map(([id, label]) =>
    provide(Permission, { create: () => ({ id, label }) }),
  );
}
