import { workspaceOf } from './command.fixture.js';

/** The radio station of docs/architecture.md. */
export const radio = {
  ...workspaceOf({
    'packages/base/clock': [],
    'packages/domain/playlist': ['clock'],
    'packages/domain/schedule': ['clock', 'playlist'],
    'apps/studio': ['schedule'],
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'nodenext', strict: true, noEmit: true, types: [] },
  }),
  'packages/base/clock/src/index.ts': `export const MINUTE = 60;\n`,
  'packages/domain/playlist/src/index.ts': `import { MINUTE } from '@radio/clock';

export const station = 'Radio One';
export const tracks = [{ title: 'Jingle', seconds: 2 * MINUTE }];
`,
  'packages/domain/schedule/src/index.ts': `import { MINUTE } from '@radio/clock';
import { station, tracks } from '@radio/playlist';

export function minutes(seconds: number): string {
  return \`\${Math.round(seconds / MINUTE)} min\`;
}

export const slots = tracks.map(({ title, seconds }) => \`\${station}: \${title}, \${minutes(seconds)}\`);
`,
  'apps/studio/src/index.ts': `import { slots } from '@radio/schedule';

export const screen = slots.join('\\n');
`,
};
