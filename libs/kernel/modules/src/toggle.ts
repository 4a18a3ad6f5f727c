import { createHash } from 'node:crypto';

/** Who gets a feature: everyone, nobody, a share of shoppers, or one customer group. */
export type Toggle = 'on' | 'off' | `${number}%` | `group:${string}`;

/** Whom a toggle is asked about. */
export interface Shopper {
  /** The same id always gets the same answer. */
  readonly id: string;
  readonly groups?: readonly string[] | undefined;
}

/** Whether a shopper gets a feature. For an unknown shopper only `on` and `100%` are true. */
export function isOn(feature: string, toggle: Toggle, shopper?: Shopper): boolean {
  if (toggle === 'on' || toggle === '100%') return true;
  if (toggle === 'off' || !shopper) return false;
  if (toggle.startsWith('group:'))
    return shopper.groups?.includes(toggle.slice('group:'.length).toLowerCase()) ?? false;
  // The feature is part of the hash, so that the same shoppers are not first in every rollout.
  const hash = createHash('sha256').update(`${feature}\n${shopper.id}`).digest();
  return hash.readUInt32BE() % 100 < parseInt(toggle, 10);
}

export function isToggle(text: string): text is Toggle {
  return /^(on|off|(100|[1-9]?\d)%|group:\S+)$/.test(text);
}
