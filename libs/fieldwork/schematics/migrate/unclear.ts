/** Why a block stays as it is. The message is a line of the report. */
export class Unclear extends Error {}

export function leave(reason: string): never {
  throw new Unclear(reason);
}

/** The work's result, or why it was given up. */
export function attempt<T>(work: () => T): T | Unclear {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unclear) return error;
    throw error;
  }
}
