export { newsModule } from './module.js';
export { News } from './news.js';
export type { Post, PostInput } from './post.js';
export { PostShowing } from './post-showing.js';
