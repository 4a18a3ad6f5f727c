import { oneService, type FixedScopes, type Service, type SettingReport } from '@mortise/modules';

/** The settings in force. Only the app knows its modules, so the app provides this. */
export interface RunningSettings {
  /** Every setting as it is now, or as it would be with these stored values and scopes. With `scope`, as it is there. */
  report(
    stored?: Readonly<Record<string, unknown>>,
    within?: { readonly scope: string; readonly scopes?: FixedScopes },
  ): readonly SettingReport[];
  /** Throws if a module would refuse to start with these stored values. It changes nothing. */
  rehearse(stored: Readonly<Record<string, unknown>>, scopes?: FixedScopes): Promise<void>;
  /** Puts what is stored in force in this process. If a module refuses that, it throws and nothing changes. */
  apply(): Promise<void>;
}

/** The callback through which the admin's changes take effect. */
export const RunningSettings: Service<RunningSettings, 'one'> = oneService('RunningSettings');
