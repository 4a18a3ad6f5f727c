import type { Rules } from '../rules/rule.js';
import { reportsOf } from './reports/reports.js';
import { reportViolations } from './reports/violations.js';

/** `api-report` and `breaking-change`, both of which the configuration's `api` switches on. */
export const apiRules: Rules = ({ architecture: { api } }) => ({
  async judge(model) {
    if (!api) return [];
    const reports = await reportsOf(model, api);
    const violations = reports.flatMap((report) => reportViolations(model.root, report, api));
    if (api.releases === undefined) return violations;
    const { breakingChanges } = await import('./releases/breaking-changes.js');
    return [...violations, ...(await breakingChanges(model, api, api.releases))];
  },
});
