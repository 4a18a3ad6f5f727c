import { MortiseError } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import type { MarketDirectory } from '@mortise/product';
import {
  Form,
  Grid,
  type AdminArea,
  type AdminVisit,
  type Column,
  type Handler,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { fault } from '../products/fault.js';
import { filterIn } from '../products/filter.js';
import { createBulkEdits, type BulkEdit, type BulkEditNeeds } from './bulk-edits.js';
import { changeText } from './change.js';
import { changeIn } from './form.js';

const [LIST, EDITS] = ['/admin/products', '/admin/products/-/bulk'];
/** What is left after these is done by the recurring job. */
const BATCHES_AT_ONCE = 5;

export function bulkEditScreens(
  admin: AdminArea,
  needs: BulkEditNeeds & {
    readonly money: MoneySettings;
    readonly markets?: MarketDirectory | undefined;
  },
  showList: Handler<AdminVisit>,
): void {
  const edits = createBulkEdits(needs);

  async function editOf({ params, staff, view: { t } }: AdminVisit): Promise<BulkEdit> {
    const edit = await edits.find(params.text('id'), staff.id);
    if (edit) return edit;
    const message = t('This preview is no longer kept. Begin again from the list of products.');
    throw new MortiseError('not-found', 'record-not-found', message);
  }

  const propose: Handler<AdminVisit> = async (visit) => {
    const { form, query, staff, view } = visit;
    const change = changeIn(visit, needs.money.currency);
    const selection = form.text('scope') === 'all' ? filterIn(query) : form.all('ticked');
    if ('length' in selection && selection.length === 0)
      throw fault('scope', view.t('Tick some products, or choose all that match the filter.'));
    return { redirect: `${EDITS}/${await edits.propose(staff.id, selection, change)}` };
  };
  admin.action(LIST, 'products.edit', propose, showList);

  admin.page(`${EDITS}/:id`, 'products.edit', async (visit) => {
    const edit = await editOf(visit);
    return {
      title: changeText(edit.change, visit.view),
      body:
        edit.state === 'proposed' ? (
          <Proposal edit={edit} hasMarkets={((await needs.markets?.list())?.length ?? 0) > 1} />
        ) : (
          <Progress edit={edit} />
        ),
    };
  });

  admin.action(`${EDITS}/:id`, 'products.edit', async (visit) => {
    const { params, staff, view } = visit;
    const { change, counts, sample } = await editOf(visit);
    const names = sample.slice(0, 5).map(({ name }) => name);
    const what = view.t('{change}. Products: {count} ({names}).', {
      change: changeText(change, view),
      count: counts.changing,
      names: [...names, ...(counts.changing > names.length ? ['…'] : [])].join(', '),
    });
    await edits.confirm(params.text('id'), staff.email, what);
    await edits.advance(params.text('id'), BATCHES_AT_ONCE);
    return { redirect: view.address };
  });
}

function Proposal(
  { edit, hasMarkets }: { readonly edit: BulkEdit; readonly hasMarkets: boolean },
  { t, money, address }: View,
): VNode {
  const { change, counts, sample } = edit;
  const range = (prices: readonly number[]): string =>
    [...new Set([Math.min(...prices), Math.max(...prices)])].map((one) => money(one)).join(' – ');
  const prices: Column<BulkEdit['sample'][number]>[] = [
    { label: 'Price now', value: ({ before }) => range(before), numeric: true },
    { label: 'New price', value: ({ after }) => range(after), numeric: true },
  ];
  const count = counts.unfit;
  return (
    <>
      <Form class="panel" action={address}>
        <p>
          <strong>{t('Products that will change: {count}.', { count: counts.changing })}</strong>{' '}
          {counts.same > 0 && t('Already so: {count}.', { count: counts.same })}{' '}
          {count > 0 &&
            ('by' in change
              ? t('Left out, as a price would fall to zero or below: {count}.', { count })
              : t('Left out, as they are archived: {count}.', { count }))}
        </p>
        {'by' in change && (
          <p class="muted">{t('Special prices and former prices stay as they are.')}</p>
        )}
        {'by' in change && hasMarkets && (
          <p class="muted">
            {t(
              "This changes the prices in the shop's own currency. Those stated for another market stay, and those from a rate follow.",
            )}
          </p>
        )}
        <div class="actions">
          {counts.changing > 0 && <button>{t('Apply the change')}</button>}
          <a href={LIST}>{t('Back to the products')}</a>
        </div>
      </Form>
      {counts.changing > sample.length && (
        <p class="muted">{t('These are the first {count}.', { count: sample.length })}</p>
      )}
      <Grid
        label="Preview"
        page={{ items: sample, nextCursor: null }}
        columns={[
          { label: 'Product', value: ({ name }) => name },
          ...('by' in change ? prices : []),
        ]}
      />
    </>
  );
}

function Progress({ edit }: { readonly edit: BulkEdit }, { t, address }: View): VNode {
  const { state, changed, counts } = edit;
  return (
    <div class="panel">
      <p role="status">
        <strong>
          {state === 'done' ? t('Done.') : t('It goes on, also if you leave this page.')}
        </strong>{' '}
        {t('Products changed: {changed} of {all}.', { changed, all: counts.changing })}
      </p>
      {state === 'done' && changed < counts.changing && (
        <p>{t('The others have changed since the preview, or cannot have such a price.')}</p>
      )}
      <div class="actions">
        {state !== 'done' && (
          <a class="button quiet" href={address}>
            {t('Look again')}
          </a>
        )}
        <a href={LIST}>{t('Back to the products')}</a>
      </div>
    </div>
  );
}
