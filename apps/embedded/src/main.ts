import { openCommerce } from './commerce.js';
import { createSite } from './site.js';

const commerce = await openCommerce(process.env.DATABASE ?? './data/embedded.db');

// With no composition to run its jobs, the site itself finishes payments that a crash cut short.
setInterval(() => void commerce.checkout.reconcile().catch(console.error), 30_000).unref();

const server = createSite(commerce).listen(
  Number(process.env.PORT ?? 3001),
  '127.0.0.1',
  (error) => {
    if (error) throw error;
    const address = server.address();
    console.log(
      `The tea shop is open at http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}`,
    );
  },
);
