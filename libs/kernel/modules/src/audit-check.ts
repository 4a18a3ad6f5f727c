import { manyService, type Service } from './service.js';

/** A library's check of its own books. The app runs all checks on one snapshot of the database. */
export interface AuditCheck {
  readonly name: string;
  /** One sentence for each thing that is wrong. It must change nothing. */
  discrepancies(): AsyncIterable<string>;
}

/** The service through which modules take part in an audit. */
export const AuditCheck: Service<AuditCheck, 'many'> = manyService('AuditCheck');
