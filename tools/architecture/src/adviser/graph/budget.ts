/** How many more steps the exact searches may take. Steps are counted, not timed, so every machine gives the same advice. */
export interface Budget {
  steps: number;
}

/** Makes the budget for one repository. Using it all takes a few seconds. */
export function makeBudget(): Budget {
  return { steps: 1_000_000_000 };
}

/** Lets a search use some of a budget's steps, and charges it for those it took. */
export function spend<T>(budget: Budget, steps: number, search: (share: Budget) => T): T {
  const share = { steps };
  const result = search(share);
  budget.steps -= steps - share.steps;
  return result;
}
