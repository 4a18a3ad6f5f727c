// A program that prints the hash by which Nx would look up each build, test and lint in its cache. It
// does so once for each argument, which is JSON with further variables for the tasks' environment.
import { createProjectGraphAsync } from '@nx/devkit';
import { readNxJson } from 'nx/src/config/nx-json';
import { createTaskHasher } from 'nx/src/hasher/create-task-hasher';
import { createTaskGraph } from 'nx/src/tasks-runner/create-task-graph';

const projects = await createProjectGraphAsync({ exitOnError: true });
const names = Object.keys(projects.nodes);
const graph = createTaskGraph(projects, {}, names, ['build', 'test', 'lint'], undefined, {});
const tasks = Object.values(graph.tasks);
const hasher = createTaskHasher(projects, readNxJson(), {});

const results = [];
for (const variables of process.argv.slice(2)) {
  const env = { ...process.env, ...JSON.parse(variables) };
  const hashes = await hasher.hashTasks(
    tasks,
    graph,
    Object.fromEntries(tasks.map(({ id }) => [id, env])),
  );
  results.push(Object.fromEntries(tasks.map(({ id }, index) => [id, hashes[index].value])));
}
process.stdout.write(JSON.stringify(results), () => process.exit());
