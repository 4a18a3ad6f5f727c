import { randomBytes } from 'node:crypto';
import { Users } from '@mortise/access';
import { hashPassword } from '@mortise/credentials';
import { ifProvided, type Composition } from '@mortise/modules';

const email = 'demo@example.com';

/** Gives the demo's user a new random password. A shop with staff of its own gets no such user. */
export async function demoUserOf(
  shop: Composition,
): Promise<{ email: string; password: string } | undefined> {
  const {
    services: { users },
    stop,
  } = await shop.start({ users: ifProvided(Users) });
  try {
    const staff = await users?.list();
    if (!users || staff?.some((user) => user.email !== email)) return undefined;
    const password = randomBytes(12).toString('base64url');
    await users.save(
      { email, role: 'admin', passwordHash: await hashPassword(password) },
      staff?.[0]?.id,
    );
    return { email, password };
  } finally {
    await stop();
  }
}
