import {
  defineSettings,
  setting,
  type Setting,
  type SettingOptions,
  type Settings,
} from '@mortise/modules';
import { hexColour } from './brand-colours.js';

export interface StorefrontSettings {
  readonly name: string;
  readonly tagline: string;
  readonly logo: string;
  readonly banner: string;
  readonly accent: string;
  readonly background: string;
  readonly theme: string;
  readonly pageSize: number;
}

export const StorefrontSettings: Settings<StorefrontSettings> = defineSettings<StorefrontSettings>(
  'storefront',
  {
    name: setting.text({
      default: 'Mortise Shop',
      description: "The shop's name, on every page.",
      scoped: true,
      editable: { section: 'Shop', label: 'Name' },
    }),
    tagline: setting.text({
      default: 'Good things, and an honest count of how many are left.',
      description: 'One sentence, on the home page and in the footer.',
      scoped: true,
      editable: { section: 'Shop', label: 'Tagline' },
    }),
    logo: picture({
      description: 'The address of a picture that stands for the name at the top of every page.',
      scoped: true,
      editable: {
        section: 'Look',
        label: 'Logo',
        hint: 'Shown at the top of every page, in place of the name.',
        input: 'picture',
      },
    }),
    banner: picture({
      description: 'The address of a picture for the top of the home page.',
      scoped: true,
      editable: {
        section: 'Look',
        label: 'Picture on the home page',
        hint: 'A wide photo. Without one, the newest products are shown.',
        input: 'picture',
      },
    }),
    accent: colour({
      description: "The colour of buttons and badges, such as #1f4d3f. The theme's if empty.",
      scoped: true,
      editable: {
        section: 'Look',
        label: 'Accent colour',
        hint: 'For buttons and badges. The text on them is kept readable.',
        input: 'colour',
      },
    }),
    background: colour({
      description: "The colour of the page, such as #fffdf9. The theme's if empty.",
      scoped: true,
      editable: {
        section: 'Look',
        label: 'Background colour',
        hint: 'For every page. The colours of text and lines follow it.',
        input: 'colour',
      },
    }),
    theme: setting.text({
      default: '',
      description: 'The name of a theme that a module provides, such as nightfall.',
      scoped: true,
      editable: {
        section: 'Look',
        label: 'Theme',
        hint: 'The colours that you choose here win over the theme’s.',
      },
    }),
    pageSize: setting.integer({
      default: 24,
      min: 1,
      max: 100,
      description: 'Products on one page of a list.',
    }),
  },
);

type Options = Omit<SettingOptions<string>, 'default'>;

function colour(options: Options): Setting<string> {
  return emptyOr(hexColour, 'a colour such as #1f4d3f, or nothing', options);
}

function picture(options: Options): Setting<string> {
  const addressOf = (text: string): string | undefined =>
    /^https?:\/\//.test(text) ? URL.parse(text)?.href : /^\/(?![/\\])[!-~]*$/.exec(text)?.[0];
  return emptyOr(addressOf, 'the address of a picture, or nothing', options);
}

function emptyOr(
  read: (text: string) => string | undefined,
  expects: string,
  options: Options,
): Setting<string> {
  return {
    ...options,
    default: '',
    expects,
    parse: (raw) => (typeof raw === 'string' ? raw.trim() && read(raw.trim()) : undefined),
  };
}
