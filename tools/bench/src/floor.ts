import { join } from 'node:path';
import { freePort } from '@mortise/testing';
import { workspaceRoot } from '@mortise/workspace';
import { check, clientOf } from './client.js';
import type { Work } from './load.js';
import { startNode } from './program.js';

export async function startFloor(folder: string, url: string): Promise<Work> {
  const port = await freePort();
  const send = clientOf(port);
  async function work(): Promise<void> {
    const { body } = await send<{ id?: string }>('POST', '/');
    check(body.id, body);
  }
  const script = join(workspaceRoot, 'tools/bench/dist/floor-server.js');
  await startNode(folder, [script, String(port), url], {}).until(work);
  return work;
}
