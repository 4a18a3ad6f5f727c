import { attributeTypes, trailsOf, type Attribute } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import type { Category } from '@mortise/product';
import { Field, Select, type AdminArea } from '@mortise/web-kit';
import type { AdminNeeds } from '../needs.js';

const common = { permissions: { view: 'products.view', edit: 'products.edit' }, lock: 'catalog' };

export function taxonomyScreens(admin: AdminArea, { catalog }: AdminNeeds): void {
  if (!catalog) return;

  admin.records<Category & { readonly trail?: string | undefined }>({
    ...common,
    path: '/admin/categories',
    title: 'Categories',
    singular: 'category',
    intro: 'A category is made by filing a product in it.',
    canCreate: false,
    columns: [
      { label: 'Category', value: ({ trail, name }) => trail ?? name },
      { label: 'Address', value: ({ path }) => `/categories/${path}` },
    ],
    async list() {
      const categories = await catalog.categories();
      const trails = trailsOf(categories);
      return categories.map((category) => ({ ...category, trail: trails.get(category.path) }));
    },
    idOf: ({ path }) => path,
    nameOf: ({ name }) => name,
    fields: (category, { view: { t } }) => (
      <Field name="name" label={t('Name')} value={category?.name} required />
    ),
    async save({ form, params }) {
      await catalog.renameCategory(params.raw('id'), form.text('name'));
      return { path: params.raw('id'), name: form.text('name') };
    },
    remove: ({ path }) => catalog.removeCategory(path),
  });

  admin.records<Attribute>({
    ...common,
    path: '/admin/attributes',
    title: 'Attributes',
    singular: 'attribute',
    intro:
      'Facts that products can have, and shoppers can filter by. Those that a module defines cannot be changed here.',
    columns: [
      { label: 'Attribute', value: ({ label }) => label, cell: ({ label }, { t }) => t(label) },
      { label: 'Key', value: ({ key }) => key },
      { label: 'Type', value: ({ type }) => type, cell: ({ type }, { t }) => t(type) },
    ],
    list: () => catalog.attributes(),
    idOf: ({ key }) => key,
    nameOf: ({ label }) => label,
    fields: (attribute, { view: { t } }) => (
      <>
        <div class="fields">
          <Field name="label" label={t('Label')} value={attribute?.label} required />
          {!attribute && (
            <Field
              name="key"
              label={t('Key')}
              hint={t('Such as material. It cannot be changed later.')}
              required
            />
          )}
          <Select
            name="type"
            label={t('Type')}
            value={attribute?.type}
            options={attributeTypes.map((type) => [type, t(type)])}
          />
          <Field name="unit" label={t('Unit')} value={attribute?.unit} />
        </div>
        <Field
          name="choices"
          type="lines"
          label={t('Choices')}
          value={attribute?.choices?.join('\n')}
          hint={t('One to a line. Empty allows any text.')}
        />
      </>
    ),
    async save({ form, view: { t } }, stored) {
      const key = stored?.key ?? form.text('key');
      if (!stored && (await catalog.attributes()).some((other) => other.key === key))
        throw new MortiseError(
          'invalid',
          'invalid-attribute',
          t('There is already an attribute "{key}".', { key }),
        );
      const choices = form
        .text('choices')
        .split('\n')
        .map((choice) => choice.trim())
        .filter(Boolean);
      const type = attributeTypes.find((one) => one === form.text('type')) ?? 'text';
      const attribute = {
        key,
        type,
        label: form.text('label'),
        unit: form.text('unit') || undefined,
        choices: choices.length > 0 ? choices : undefined,
      };
      await catalog.defineAttribute(attribute);
      return attribute;
    },
    remove: ({ key }) => catalog.removeAttribute(key),
  });
}
