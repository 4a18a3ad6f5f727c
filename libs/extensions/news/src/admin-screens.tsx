import { Check, Field, thumbnailOf, type AdminScreens, type Pictures } from '@mortise/web-core';
import type { News } from './news.js';
import type { Post } from './post.js';

export function createAdminScreens({
  news,
  pictures,
}: {
  readonly news: News;
  readonly pictures: Pictures | undefined;
}): AdminScreens {
  return {
    register: (admin) =>
      admin.records<Post, string | undefined>({
        path: '/admin/news',
        title: 'News',
        singular: 'post',
        permissions: { view: 'news.view', edit: 'news.edit' },
        upload: true,
        columns: [
          { label: 'Title', value: ({ title }) => title },
          { label: 'Author', value: ({ author }) => author },
          { label: 'Published', value: ({ publishedOn }) => publishedOn },
        ],
        list: () => news.all(),
        idOf: ({ id }) => String(id),
        nameOf: ({ title }) => title,
        fields: (post, { view: { t } }) => (
          <>
            <div class="fields">
              <Field name="title" label={t('Title')} value={post?.title} required />
              <Field name="author" label={t('Author')} value={post?.author} />
              <Field
                name="publishedOn"
                type="date"
                label={t('Published on')}
                value={post?.publishedOn}
                hint={t('Empty is today.')}
              />
            </div>
            <Field
              name="text"
              type="lines"
              label={t('Text')}
              value={post?.text}
              hint={t('A blank line begins a paragraph.')}
            />
            {post?.picture && (
              <div class="image">
                <span class="picture">
                  <img src={thumbnailOf(post.picture)} alt="" />
                </span>
                <Check name="noPicture" label={t('Remove the picture')} />
              </div>
            )}
            {pictures && (
              <Field
                name="picture"
                type="file"
                label={t('Picture')}
                accept="image/jpeg,image/png,image/gif,image/webp"
              />
            )}
          </>
        ),
        async prepare({ form }) {
          const [file] = form.files('picture');
          return file && pictures?.store(file.bytes);
        },
        save: ({ form }, post, uploaded) =>
          news.save(
            {
              title: form.text('title'),
              author: form.text('author'),
              text: form.text('text'),
              publishedOn: form.text('publishedOn') || undefined,
              picture: uploaded ?? (form.flag('noPicture') ? null : post?.picture),
            },
            post?.id,
          ),
        remove: ({ id }) => news.remove(id),
      }),
  };
}
