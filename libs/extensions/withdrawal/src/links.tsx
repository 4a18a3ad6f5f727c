import { provide, type Provision } from '@mortise/modules';
import { SaleMailPart, fillSlot, slots } from '@mortise/web-kit';
import { formPath } from './form-pages.js';

/** The form is linked whatever the date, because only the merchant can judge whether a period has run out. */
export const links: Provision[] = [
  fillSlot(slots.footerLinks, {}, (_needs, _props, { t }) => (
    <li>
      <a href={formPath()}>
        <strong>{t('Withdraw from contract')}</strong>
      </a>
    </li>
  )),
  fillSlot(
    slots.sale,
    {},
    (_needs, { sale }, { t }) =>
      sale.state.status !== 'cancelled' && (
        <p>
          <a href={formPath(sale.number)}>{t('Withdraw from contract')}</a>
        </p>
      ),
  ),
  provide(SaleMailPart, {
    create:
      () =>
      ({ occasion, sale, t }) =>
        Promise.resolve(
          occasion === 'confirmation'
            ? { links: [{ label: t('Withdraw from contract'), path: formPath(sale.number) }] }
            : undefined,
        ),
  }),
];
