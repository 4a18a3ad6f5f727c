import { manyService, type Service } from '@mortise/modules';

/** Something to do before a shop opens, for the checklist on the admin's dashboard. */
export interface SetupStep {
  /** Such as `delivery`. A skipped step is stored by it, so it must not change between releases. */
  readonly id: string;
  /** Such as `Set up delivery`. It is translated, as is `hint`. */
  readonly label: string;
  readonly hint?: string;
  /** Where to do it. A section of the settings is at `/admin/setup/` and its name, such as `prices-and-tax`. */
  readonly href: string;
  /** What it takes to open `href`. Staff who lack it see the step without a link. */
  readonly permission?: string;
  /** Lowest first: name 10, seller 30, tax 40, delivery 50, payment 60, mail 70, pages 80, first product 90. */
  readonly order: number;
  /** Set it for a step that applies to every shop. Any other can be skipped. */
  readonly required?: boolean;
  isDone(): boolean | Promise<boolean>;
}

/** The service through which modules add to the checklist. */
export const SetupStep: Service<SetupStep, 'many'> = manyService('SetupStep');
