import type { Pictures, SettingChoices, View } from '@mortise/web-core';
import type { EditableSetting } from '../sections.js';
import { wordsOf } from './field-text.js';

const LONGEST_LOGGED = 60;

/** What every page of settings needs. */
export interface FormNeeds {
  readonly pictures: Pictures | undefined;
  readonly offered: readonly SettingChoices[];
}

/** The settings with the choices that other modules offer for them. */
export function withChoices(
  settings: readonly EditableSetting[],
  offered: readonly SettingChoices[],
): EditableSetting[] {
  return settings.map((one) => {
    const choices = offered.find(({ setting }) => setting === one.name)?.choices;
    return choices ? { ...one, editable: { ...one.editable, choices } } : one;
  });
}

/** Why a setting cannot be changed here, if it cannot. */
export function lockOf(
  { source, env, name, scope }: EditableSetting,
  { t }: View,
): string | undefined {
  if (source === 'environment') return t('Set by the environment variable {name}.', { name: env });
  const path = scope === undefined ? name : `scopes.${scope}.${name}`;
  if (source === 'file') return t('Set as {name} in the configuration file.', { name: path });
  return source === 'override' ? t('Set by the program that starts the shop.') : undefined;
}

/** It names each new value, because it also goes in the log of changes. */
export function noticeOf(
  changed: readonly EditableSetting[],
  currency: string,
  view: View,
): string {
  const changes = changed.map((one) => {
    const words = Array.from(wordsOf(one, currency, view).replace(/\s+/g, ' '));
    const rest = words.length > LONGEST_LOGGED ? '…' : '';
    return `${view.t(one.editable.label)}: ${words.slice(0, LONGEST_LOGGED).join('')}${rest}`;
  });
  return view.t('Saved the settings. {changes}', { changes: changes.join('; ') }).trim();
}
