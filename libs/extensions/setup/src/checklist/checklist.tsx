import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { Form, type AdminScreens, type SetupStep, type Staff, type View } from '@mortise/web-core';
import type { VNode } from 'preact';
import { PERMISSION } from '../sections.js';
import { createMarks } from './marks.js';

const SKIP = '/admin/checklist';

interface ChecklistNeeds {
  readonly database: Database;
  readonly steps: readonly SetupStep[];
}

interface Row {
  readonly step: SetupStep;
  readonly state: 'done' | 'skipped' | 'open';
}

/** Once no step is open it goes for good, and no step is asked again. */
export async function checklist(
  { database, steps }: ChecklistNeeds,
  { staff }: { readonly staff: Staff },
  { t }: View,
): Promise<VNode | null> {
  if (!staff.can(PERMISSION)) return null;
  const marks = createMarks(database);
  const marked = await marks.all();
  if (marked.has('finished')) return null;
  const rows: Row[] = [];
  for (const step of steps.toSorted((a, b) => a.order - b.order)) {
    const otherwise = marked.has(`skipped ${step.id}`) ? 'skipped' : 'open';
    rows.push({ step, state: (await step.isDone()) ? 'done' : otherwise });
  }
  const count = rows.filter(({ state }) => state !== 'open').length;
  if (count === rows.length) return marks.add('finished').then(() => null);
  return (
    <section class="panel" aria-labelledby="checklist">
      <h2 id="checklist">{t('Get ready to sell')}</h2>
      <p class="actions">
        <progress value={count} max={rows.length} aria-labelledby="checklist" />
        <span class="muted">{t('{count} of {all} steps done', { count, all: rows.length })}</span>
      </p>
      <ol class="steps">
        {rows.map((row) => (
          <Step {...row} staff={staff} />
        ))}
      </ol>
    </section>
  );
}

function Step({ step, state, staff }: Row & { readonly staff: Staff }, { t }: View): VNode {
  const { id, href, hint, permission, required } = step;
  const label = t(step.label);
  const verb = state === 'open' ? t('Skip') : t('Undo');
  return (
    <li>
      <div>
        {permission === undefined || staff.can(permission) ? <a href={href}>{label}</a> : label}
        {state === 'open' && hint && <div class="muted">{t(hint)}</div>}
      </div>
      {state === 'done' && <span class="badge completed">{t('Done')}</span>}
      {state === 'skipped' && <span class="badge">{t('Skipped')}</span>}
      {state !== 'done' && !required && (
        <Form action={`${SKIP}/${id}`} hidden={{ skip: state === 'open' ? 'on' : '' }}>
          <button class="quiet" aria-label={`${verb}: ${label}`}>
            {verb}
          </button>
        </Form>
      )}
    </li>
  );
}

export function createChecklistScreens({ database, steps }: ChecklistNeeds): AdminScreens {
  const marks = createMarks(database);
  return {
    register(admin) {
      admin.action(`${SKIP}/:id`, PERMISSION, async ({ params, form }) => {
        const step = steps.find(({ id, required }) => id === params.text('id') && !required);
        if (!step)
          throw new MortiseError('not-found', 'record-not-found', 'There is no such step to skip.');
        await marks[form.flag('skip') ? 'add' : 'remove'](`skipped ${step.id}`);
        return { redirect: '/admin' };
      });
    },
  };
}
