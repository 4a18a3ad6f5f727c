export const german: Readonly<Record<string, string>> = {
  '{day}, by {author}': '{day}, von {author}',
  News: 'Neuigkeiten',
  'There is no news yet.': 'Es gibt noch keine Neuigkeiten.',
  'There is no such post.': 'Diesen Beitrag gibt es nicht.',
};
