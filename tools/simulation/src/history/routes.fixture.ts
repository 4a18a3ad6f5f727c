/** Staff reach some libraries only through their routes. A node has no server, so this calls a route's handler. */
export function call({ apiRoutes }, verb, path, request) {
  const handlers = new Map();
  const adder = (name) => (url, _options, handler) => handlers.set(`${name} ${url}`, handler);
  const api = new Proxy({}, { get: (_, name) => adder(name) });
  for (const routes of apiRoutes) routes.register(api);
  const reply = { code: () => reply, header: () => reply };
  return handlers.get(`${verb} ${path}`)(request, reply);
}
