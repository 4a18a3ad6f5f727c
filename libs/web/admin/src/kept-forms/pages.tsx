import { Field, Form, type AdminVisit, type Handler } from '@mortise/web-kit';
import { KEPT_FORM, type KeptForms } from './kept-forms.js';

const MOST_SHOWN = 200;

export function keptFormPages(
  keptForms: KeptForms,
): Record<'showKept' | 'discardKept', Handler<AdminVisit>> {
  return {
    async showKept(visit) {
      const { t } = visit.view;
      const id = visit.query.text('id');
      const kept = await keptForms.find(visit, id);
      if (!kept) return { redirect: '/admin', notice: t('No form is waiting for you.') };
      const typed = Object.entries(kept.fields)
        .map(([name, values]) => ({ name, text: values.filter(Boolean).join(', ') }))
        .filter(({ name, text }) => name !== 'version' && text !== '');
      const files = [...kept.files.values()].flat().map(({ name }) => name);
      const name = kept.fields.name?.[0] ?? kept.fields.title?.[0];
      return {
        title: t('Your form is not saved yet'),
        body: (
          <div class="panel kept">
            <p>{t('Your session had ended when you sent it. All that you entered was kept.')}</p>
            {name && <h2>{name}</h2>}
            <p class="muted">
              {t('It goes to:')} <code>{kept.address}</code>
            </p>
            {files.length > 0 && <p>{t('Files: {names}', { names: files.join(', ') })}</p>}
            <details class="part">
              <summary>{t('What you entered')}</summary>
              {typed.slice(0, MOST_SHOWN).map((field) => (
                <p class="filled">
                  <span>{field.name}: </span>
                  {field.text}
                </p>
              ))}
              {typed.length > MOST_SHOWN && <p>…</p>}
            </details>
            <Form action={kept.address} hidden={{ keptForm: id }}>
              {kept.passwords.map((field) => (
                <Field
                  name={field}
                  type="password"
                  label={t('Password or code')}
                  hint={t('It was not kept. Enter it again.')}
                  autocomplete="off"
                  required
                />
              ))}
              <div class="actions">
                <button>{t('Send it now')}</button>
                <button class="danger" form="discard">
                  {t('Discard it')}
                </button>
              </div>
            </Form>
            <Form id="discard" action={KEPT_FORM} hidden={{ id }} />
          </div>
        ),
      };
    },

    async discardKept(visit) {
      await keptForms.discard(visit, visit.form.text('id'));
      return { redirect: '/admin' };
    },
  };
}
