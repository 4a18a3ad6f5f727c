import { isToggle, type Toggle } from './toggle.js';

/** One configurable value: its default, and how to read it from a file or the environment. */
export interface Setting<T> extends SettingOptions<T> {
  /** Completes the sentence "It must be ...". */
  readonly expects: string;
  /** Reads a JSON value or an environment string. `undefined` refuses it. */
  parse(raw: unknown): T | undefined;
}

/** What every kind of setting states. */
export interface SettingOptions<T> {
  readonly default: T;
  readonly description: string;
  /** What follows the app's prefix in the environment variable. `<GROUP>_<KEY>` if left out. */
  readonly envSuffix?: string;
  /** The whole environment variable, for one that has the same name under any prefix. */
  readonly env?: string;
  /** Keeps the value out of reports and errors: wholly, or as the function rewrites it. */
  readonly secret?: boolean | ((value: string) => string);
  /** The module does nothing until its activating settings are set, and refuses to start with only some. */
  readonly activates?: boolean;
  /** Lets people change it while the app runs, from a form that asks for it like this. A secret never can be. */
  readonly editable?: Editable;
  /** Lets a scope have a value of its own. With `fixed`, only the scope's owner can give it one. */
  readonly scoped?: boolean | 'fixed';
  /** The setting for whose value this one is stated, as `group.key`. A scope in which that differs inherits only the default. */
  readonly unit?: string;
}

/** How a form asks for a setting. */
export interface Editable {
  /** The heading under which it stands, with other modules' settings that have the same. */
  readonly section: string;
  readonly label: string;
  readonly hint?: string;
  /** One line of text if left out. A `list` is typed with commas, and an `amount` is kept in minor units. */
  readonly input?:
    | 'lines'
    | 'on-off'
    | 'number'
    | 'amount'
    | 'list'
    | 'colour'
    | 'picture'
    | 'country'
    | 'countries'
    | 'time-zone'
    | 'currency';
  /** The only values to offer, each with its label. A `list` takes any number of them. */
  readonly choices?: Readonly<Record<string, string>>;
}

const switches = new Map([
  ['on', true],
  ['true', true],
  ['off', false],
  ['false', false],
]);

/** The kinds of setting. For another kind, write a `Setting` yourself. */
export const setting = {
  text(options: SettingOptions<string>): Setting<string> {
    return {
      ...options,
      expects: 'text',
      parse: (raw) => (typeof raw === 'string' ? raw.trim() : undefined),
    };
  },

  /** An http or https address, with no user name or password in it. */
  url(options: SettingOptions<string>): Setting<string> {
    return {
      ...options,
      expects: 'an http or https address',
      parse(raw) {
        const url = typeof raw === 'string' ? URL.parse(raw.trim()) : null;
        const isPlain = url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
        return isPlain ? url.href.replace(/(?<=\/\/[^/]+)\/$/, '') : undefined;
      },
    };
  },

  integer(
    options: SettingOptions<number> & { readonly min: number; readonly max: number },
  ): Setting<number> {
    const { min, max } = options;
    return {
      ...options,
      expects: `a whole number from ${min} to ${max}`,
      parse(raw) {
        const value = typeof raw === 'string' && /^\s*-?\d+\s*$/.test(raw) ? Number(raw) : raw;
        const whole = typeof value === 'number' && Number.isInteger(value);
        return whole && value >= min && value <= max ? value : undefined;
      },
    };
  },

  onOff(options: SettingOptions<boolean>): Setting<boolean> {
    return {
      ...options,
      expects: 'on or off',
      parse(raw) {
        if (typeof raw === 'boolean') return raw;
        return typeof raw === 'string' ? switches.get(raw.trim().toLowerCase()) : undefined;
      },
    };
  },

  choice<const T extends string>(
    options: SettingOptions<NoInfer<T>> & { readonly of: readonly T[] },
  ): Setting<T> {
    return {
      ...options,
      expects: `one of ${options.of.join(', ')}`,
      parse: (raw) =>
        options.of.find((choice) => typeof raw === 'string' && choice === raw.trim().toLowerCase()),
    };
  },

  list(options: SettingOptions<readonly string[]>): Setting<readonly string[]> {
    return {
      ...options,
      expects: 'a list of texts, separated by commas in the environment',
      parse(raw) {
        const items: unknown = typeof raw === 'string' ? raw.split(',') : raw;
        if (!Array.isArray(items) || !items.every((item) => typeof item === 'string')) return;
        return Object.freeze(items.map((item) => item.trim()).filter((item) => item !== ''));
      },
    };
  },

  toggle(options: SettingOptions<Toggle>): Setting<Toggle> {
    return {
      ...options,
      expects: 'on, off, a percentage such as 25%, or group:NAME',
      parse(raw) {
        if (typeof raw === 'boolean') return raw ? 'on' : 'off';
        const text = typeof raw === 'string' ? raw.trim() : '';
        return isToggle(text) ? text : undefined;
      },
    };
  },

  /** Values of one kind under names that the user chooses. */
  byName<T>(
    value: Pick<Setting<T>, 'expects' | 'parse'>,
    options: SettingOptions<Readonly<Record<string, NoInfer<T>>>>,
  ): Setting<Readonly<Record<string, T>>> {
    return {
      ...options,
      expects: `an object, or name=value pairs separated by commas, with each value ${value.expects}`,
      parse(raw) {
        if (typeof raw !== 'string' && (typeof raw !== 'object' || !raw || Array.isArray(raw)))
          return;
        const pairs: [string, unknown][] =
          typeof raw === 'string' ? raw.split(',').map(splitPair) : Object.entries(raw);
        const parsed = pairs.flatMap(([name, given]) => {
          const one = value.parse(given);
          return one === undefined ? [] : [[name, one] as const];
        });
        return parsed.length === pairs.length
          ? Object.freeze(Object.fromEntries(parsed))
          : undefined;
      },
    };
  },
};

function splitPair(text: string): [string, string | undefined] {
  const [, name = '', value] = /^(.*?)=(.*)$/.exec(text) ?? [];
  return [name.trim(), value];
}
