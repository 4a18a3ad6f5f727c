import { MortiseError } from '@mortise/modules';
import { CRASH } from '../node.fixture.js';

/** `ok`, `crash` or the code of a refusal, which are all part of the story. Any other error is a finding. */
export async function outcomeOf(call) {
  try {
    await call();
    return 'ok';
  } catch (error) {
    if (MortiseError.is(error)) return error.code;
    if (error.message === CRASH) return 'crash';
    throw error;
  }
}
