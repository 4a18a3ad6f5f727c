import type { Command } from 'commander';
import { added, broken, type Change } from '../change.js';
import { compareByName, unchanged, without, type ByName } from './by-name.js';

/** An argument or a flag. What does not apply is left out. */
interface Input {
  readonly required?: boolean | undefined;
  /** Whether a flag must or may be followed by a value. */
  readonly value?: 'required' | 'optional' | undefined;
  readonly many?: boolean | undefined;
  readonly choices?: readonly string[] | undefined;
  readonly default?: unknown;
  readonly conflicts?: readonly string[] | undefined;
}

export interface CommandFacts {
  readonly arguments: readonly Input[];
  readonly flags: ByName<Input>;
}

export function describeCommands(command: Command, parents = ''): ByName<CommandFacts> {
  const facts: CommandFacts = {
    arguments: command.registeredArguments.map((one) => ({
      required: one.required || undefined,
      many: one.variadic || undefined,
      choices: one.argChoices,
      default: one.defaultValue as unknown,
    })),
    flags: Object.fromEntries(
      command.options.flatMap((one) => {
        // Commander keeps this list on the option, and leaves it out of its types.
        const { conflictsWith = [] } = one as { conflictsWith?: string[] };
        const input: Input = {
          required: one.mandatory || undefined,
          value: one.required ? 'required' : one.optional ? 'optional' : undefined,
          many: one.variadic || undefined,
          choices: one.argChoices,
          default: one.defaultValue,
          conflicts: conflictsWith.length > 0 ? conflictsWith : undefined,
        };
        return [one.long, one.short].flatMap((flag) => (flag ? [[flag, input] as const] : []));
      }),
    ),
  };
  const names = [command.name(), ...command.aliases()].map((name) => parents + name);
  return Object.fromEntries(
    names.flatMap((name) => [
      [name, facts] as const,
      ...command.commands.flatMap((child) => Object.entries(describeCommands(child, `${name} `))),
    ]),
  );
}

export function compareCommands(
  released: ByName<CommandFacts>,
  today: ByName<CommandFacts>,
): Change[] {
  const inputsOf = (facts: CommandFacts): ByName<Input> => ({
    ...Object.fromEntries(facts.arguments.map((one, index) => [`argument ${index + 1}`, one])),
    ...Object.fromEntries(Object.entries(facts.flags).map(([flag, one]) => [`flag ${flag}`, one])),
  });
  return compareByName(released, today, {
    subject: (name) => `The command "${name}"`,
    kept: (_, old, now, command) =>
      compareByName(inputsOf(old), inputsOf(now), {
        subject: (input) => `The ${input} of "${command}"`,
        kept: (subject, before, after) =>
          compareInputs(subject, before, after, Object.keys(old.flags)),
        gained: (subject, { required }) => [
          required ? broken(subject, 'is new and required') : added(subject),
        ],
      }),
  });
}

function compareInputs(
  subject: string,
  old: Input,
  now: Input,
  flags: readonly string[],
): Change[] {
  const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const refused = now.choices ? without(old.choices ?? ['any value'], now.choices) : [];
  const clashes = without(now.conflicts ?? [], old.conflicts ?? []).map(flagOf);
  const faults = [
    now.required && !old.required && 'is now required',
    old.many && !now.many && 'no longer takes several values',
    old.value && !now.value && 'no longer takes a value',
    now.value === 'required' && old.value !== 'required' && 'now needs a value',
    now.value === 'optional' && !old.value && 'now takes the word after it as its value',
    ...refused.map((choice) => `no longer takes ${choice}`),
    ...clashes
      .filter((flag) => flags.includes(flag))
      .map((flag) => `can no longer go with ${flag}`),
  ];
  return [
    ...faults.flatMap((fault) => (fault ? [broken(subject, fault)] : [])),
    ...(old.default === undefined ? [] : unchanged(subject, 'default', old.default, now.default)),
    ...without(now.choices ?? [], old.choices ?? now.choices ?? []).map((choice) =>
      added(subject, `also takes ${choice}`),
    ),
  ];
}
