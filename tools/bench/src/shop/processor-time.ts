import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';

/** The CPU seconds that these processes and their children, living or ended, have used. It needs Linux. */
export function cpuSecondsOf(pids: readonly number[]): number {
  let ticks = 0;
  for (const pid of readdirSync('/proc').map(Number).filter(Boolean)) {
    const fields = statusOf(pid);
    // See proc(5): the parent is field 4, and the four times are fields 14 to 17.
    if (pids.includes(pid) || pids.includes(fields[1] ?? NaN))
      ticks += fields.slice(11, 15).reduce((sum, one) => sum + one, 0);
  }
  return ticks / Number(execFileSync('getconf', ['CLK_TCK']));
}

/** The fields from the third on, which follow the program's name. */
function statusOf(pid: number): number[] {
  try {
    const line = readFileSync(`/proc/${pid}/stat`, 'utf8');
    return line
      .slice(line.lastIndexOf(')') + 2)
      .split(' ')
      .map(Number);
  } catch {
    // The process has ended since it was listed.
    return [];
  }
}
