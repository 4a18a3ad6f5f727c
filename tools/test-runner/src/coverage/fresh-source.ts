// This runs before each test file. Installed packages stay loaded, and the workspace's source is loaded
// anew. So a file sees no state of the one before, and the lines that run on import count for it too.
import { vi } from 'vitest';

vi.resetModules();
vi.useRealTimers();
vi.unstubAllEnvs();

// Zod lists every named schema here, and each would appear in the next file's OpenAPI document.
const shared: typeof globalThis & { __zod_globalRegistry?: { clear(): unknown } } = globalThis;
shared.__zod_globalRegistry?.clear();
