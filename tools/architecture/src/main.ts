import { runCommand } from './commands/commands.js';

// A reader that has seen enough, such as `head`, closes the pipe. The verdict stands all the same.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });

// Calling `process.exit` would cut off what a pipe has not yet taken.
process.exitCode = await runCommand(process.argv.slice(2));
