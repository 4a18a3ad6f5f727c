import { defineEvent, type EventType } from '@mortise/events';

/** Published before a shopper is shown a post. To change what is shown, wrap `News.published`. */
export const PostShowing: EventType<
  'news.post-showing',
  { readonly id: number; readonly title: string }
> = defineEvent('news.post-showing');
