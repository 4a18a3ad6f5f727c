import { findRegion, localRegionNames, regionsOf } from '@mortise/address';
import { Field, Select, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';

/** The hidden field that says whose regions the form listed. With no script, the list does not follow the country. */
const LISTED_FOR = 'regionsOf';

/** The form's region, unless it was picked from the list of a country that has since been changed. */
export function regionIn(text: Input['text']): string {
  const [region, listedFor] = [text('region'), text(LISTED_FOR)];
  const isStale =
    listedFor !== text('country') && regionsOf(listedFor).some(({ code }) => code === region);
  return isStale ? '' : region;
}

interface RegionFieldProps {
  readonly prefix: string;
  readonly section: string;
  readonly country: string;
  readonly region: string;
  /** Why the region cannot stay as it is. */
  readonly problem: string | undefined;
}

/** A list of the country's regions, or a text field if it has none. */
export function RegionField(
  { prefix, section, country, region, problem }: RegionFieldProps,
  view: View,
): VNode {
  const { t, locale, refused } = view;
  const local = localRegionNames(country, locale);
  // Japan lists its prefectures by their codes, from north to south.
  const by = country === 'JP' && local.size > 0 ? 0 : 1;
  const options = regionsOf(country)
    .map(({ code, name }) => [code, local.get(code) ?? name] as const)
    .sort((a, b) => a[by].localeCompare(b[by], locale));
  const code = findRegion(country, region)?.code;
  const isListed = options.some(([one]) => one === code);
  const value = (isListed && code) || region;
  // A saved address may have any text here. It is offered too, so that it is not lost unseen.
  if (!isListed && region !== '' && options.length > 0) options.unshift([region, region]);

  const control = {
    name: `${prefix}region`,
    label: problem ? t('State or region') : t('State or region (optional)'),
    value,
    autocomplete: `${section}address-level1`,
    ...(problem && { hint: t(problem) }),
  };
  // After a refusal a control shows what was sent, which here may be from another country's list.
  const shown = refused
    ? { ...view, refused: { ...refused, form: { ...refused.form, raw: () => value } } }
    : view;
  return (
    <>
      {options.length === 0
        ? Field(control, shown)
        : Select({ ...control, options: [['', t('Choose…')], ...options] }, shown)}
      <input type="hidden" name={prefix + LISTED_FOR} value={country} />
    </>
  );
}
