import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface NewsSettings {
  readonly pageSize: number;
}

export const NewsSettings: Settings<NewsSettings> = defineSettings<NewsSettings>('news', {
  pageSize: setting.integer({
    default: 9,
    min: 1,
    max: 100,
    description: 'Posts on one page of the list.',
  }),
});
