import { added, broken, type Change } from '../change.js';

export type ByName<T> = Readonly<Record<string, T>>;

interface Rules<T> {
  readonly subject: (name: string) => string;
  readonly kept: (subject: string, released: T, today: T, name: string) => Change[];
  /** By default, whatever is new is an addition. */
  readonly gained?: (subject: string, today: T, name: string) => Change[];
}

/** Whatever has gone is a break. The rules judge the rest. */
export function compareByName<T>(
  released: ByName<T>,
  today: ByName<T>,
  { subject, kept, gained = (named) => [added(named)] }: Rules<T>,
): Change[] {
  const remaining = new Map(Object.entries(today));
  const changes = Object.entries(released).flatMap(([name, old]) => {
    const now = remaining.get(name);
    remaining.delete(name);
    return now === undefined
      ? [broken(subject(name), 'is gone')]
      : kept(subject(name), old, now, name);
  });
  return [...changes, ...[...remaining].flatMap(([name, now]) => gained(subject(name), now, name))];
}

/** A break if a fact that must stay as it was has not. */
export function unchanged(
  subject: string,
  fact: string,
  released: unknown,
  today: unknown,
): Change[] {
  const [old, now] = [released, today].map((one) =>
    one === undefined ? 'none' : JSON.stringify(one),
  );
  return old === now ? [] : [broken(subject, `has changed its ${fact} from ${old} to ${now}`)];
}

export function without<T>(items: readonly T[], others: readonly T[]): T[] {
  return items.filter((item) => !others.includes(item));
}
