import multipart from '@fastify/multipart';
import { MortiseError } from '@mortise/modules';
import {
  problemOf,
  type AdminArea,
  type AdminVisit,
  type Handler,
  type Routes,
} from '@mortise/web-kit';
import { errorPage, frameFor } from './frame.js';
import { guardStaff, mayBeKept } from './guard.js';
import { KEPT_FORM, createKeptForms } from './kept-forms/kept-forms.js';
import { keptFormPages } from './kept-forms/pages.js';
import { menuOf } from './menu.js';
import type { AdminNeeds } from './needs.js';
import { productScreens } from './products/screens.js';
import { addRecords } from './records/routes.js';
import { activityScreen } from './screens/activity.js';
import { customerScreens } from './screens/customers.js';
import { dashboard } from './screens/dashboard.js';
import { eventScreens } from './screens/events.js';
import { keyScreens } from './screens/keys.js';
import { modulesScreen } from './screens/modules.js';
import { saleScreens } from './screens/sale.js';
import { salesScreen } from './screens/sales.js';
import { staffScreens } from './screens/staff.js';
import { stockScreens } from './screens/stock.js';
import { taxonomyScreens } from './screens/taxonomy.js';
import { sessionPages, signInRoutes } from './sign-in.js';

const ownScreens = [
  salesScreen,
  saleScreens,
  productScreens,
  taxonomyScreens,
  stockScreens,
  customerScreens,
  eventScreens,
  staffScreens,
  keyScreens,
  activityScreen,
  modulesScreen,
];

export function createAdmin(needs: AdminNeeds): Routes {
  const { server, activity, logger } = needs;

  const keptForms = createKeptForms(needs);

  const logged =
    (act: Handler<AdminVisit>): Handler<AdminVisit> =>
    async (visit) => {
      const answer = await act(visit);
      if (visit.reply.sent || !('notice' in answer) || !answer.notice) return answer;
      await activity.record(visit.staff.email, answer.notice).catch((error: unknown) => {
        logger.error(
          { err: error, requestId: visit.request.id },
          'A change was made, and could not be logged.',
        );
      });
      return answer;
    };

  return {
    async register(scope) {
      await server.prepare(scope);
      await scope.register(multipart);
      const stylesheet = await server.styles(scope, '/admin.css', [
        new URL('../assets/admin.css', import.meta.url),
      ]);
      const frame = frameFor(menuOf(needs), stylesheet);
      const { visitOf, staffVisitOf } = guardStaff(scope, needs, keptForms, frame);
      scope.setErrorHandler((error, _request, reply) => {
        const problem = problemOf(error);
        return server.answer(visitOf(reply.code(problem.status)), frame, ({ view }) =>
          errorPage(problem, view),
        );
      });

      const page = (
        path: string,
        permission: string | undefined,
        show: Handler<AdminVisit>,
      ): void => {
        scope.get(path, { config: permission ? { permission } : {} }, (_request, reply) =>
          server.answer(staffVisitOf(reply), frame, show),
        );
      };
      const action = (
        path: string,
        permission: string | undefined,
        act: Handler<AdminVisit>,
        showAgain?: Handler<AdminVisit>,
      ): void => {
        scope.post(path, { config: permission ? { permission } : {} }, async (request, reply) => {
          const visit = staffVisitOf(reply);
          let sent;
          try {
            sent = await server.withForm(visit, true);
          } catch (error) {
            // The form may be from an earlier session of this user, who has signed in again in another tab.
            const isStale = MortiseError.is(error) && error.code === 'foreign-form';
            const kept =
              isStale && mayBeKept(request) && (await keptForms.keep(visit, visit.staff.id));
            if (!kept) throw error;
            return reply.redirect(kept, 303);
          }
          return server.answer(await keptForms.restore(sent), frame, logged(act), showAgain);
        });
      };
      const admin: AdminArea = {
        page,
        action,
        records: (records) => addRecords(admin, records, needs.database),
      };

      signInRoutes(scope, { ...needs, keptForms }, frame, visitOf);
      const { showPassword, changePassword, signOut } = sessionPages({ ...needs, keptForms });
      const { showKept, discardKept } = keptFormPages(keptForms);
      page('/admin', undefined, dashboard(needs));
      page('/admin/', undefined, () => ({ redirect: '/admin' }));
      page('/admin/password', undefined, showPassword);
      action('/admin/password', undefined, changePassword, showPassword);
      action('/admin/sign-out', undefined, signOut);
      page(KEPT_FORM, undefined, showKept);
      action(KEPT_FORM, undefined, discardKept);
      for (const screens of ownScreens) screens(admin, needs);
      for (const screens of needs.screens) screens.register(admin);
    },
  };
}
