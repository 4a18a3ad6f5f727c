import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { MortiseError } from '@mortise/modules';

const [SHORTEST, LONGEST] = [8, 256];

interface Cost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** 32 MiB a hash. Each hash records its cost, so this can be raised. */
const cost: Cost = { N: 2 ** 15, r: 8, p: 3 };

/** Hashes a new password, or throws `invalid-password`. It is slow on purpose: call it outside any transaction. */
export async function hashPassword(password: string): Promise<string> {
  if (password.length < SHORTEST || password.length > LONGEST) {
    const message = `Use a password of ${SHORTEST} to ${LONGEST} characters.`;
    throw new MortiseError('invalid', 'invalid-password', message, {
      fields: { password: message },
    });
  }
  const salt = randomBytes(16).toString('hex');
  const key = await derive(password, salt, cost);
  return ['scrypt', cost.N, cost.r, cost.p, salt, key.toString('hex')].join('$');
}

/** With no hash it is false after the same work, so that the time does not tell who has an account. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, N = cost.N, r = cost.r, p = cost.p, salt = '', key = ''] = hash?.split('$') ?? [];
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  // An empty hash is that of an account with no password.
  return Boolean(hash) && timingSafeEqual(derived, Buffer.from(key, 'hex'));
}

function derive(password: string, salt: string, { N, r, p }: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they encode an accented letter.
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
