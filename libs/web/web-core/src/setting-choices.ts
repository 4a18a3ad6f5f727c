import { manyService, type Service } from '@mortise/modules';

/** The values to offer for an editable setting, where they depend on which modules are wired. */
export interface SettingChoices {
  /** Its group and key, such as `site.style`. */
  readonly setting: string;
  /** Each value with its label. */
  readonly choices: Readonly<Record<string, string>>;
}

/** The service through which a module tells a form of settings what to offer. */
export const SettingChoices: Service<SettingChoices, 'many'> = manyService('SettingChoices');
