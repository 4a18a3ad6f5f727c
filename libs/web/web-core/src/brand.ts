import { oneService, type Service } from '@mortise/modules';

/** How the site presents itself, for what is read outside its pages. */
export interface Brand {
  readonly name: string;
  /** The name in a scope of settings, such as a market's id. It is `name` where the scope has none of its own. */
  nameIn?(scope: string | undefined): string;
}

/** The service through which modules learn the site's name. A site with no pages has none. */
export const Brand: Service<Brand, 'one'> = oneService('Brand');
