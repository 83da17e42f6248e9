/**
 * Where the edits of an `[fwAutosave]` form stand. It begins as `saved`.
 *
 * @example
 * const isSafeToClose = (state: AutosaveState) => state === 'saved';
 */
export type AutosaveState = 'unsaved' | 'saving' | 'saved' | 'failed';

/** All that an autosave remembers. */
export interface Progress {
  /** There has been an edit, so the status line has something to say. */
  readonly hasBegun?: boolean;
  /** The screen shows something that has not been saved. */
  readonly hasEdits?: boolean;
  /** A request runs. It is `outdated` if another record has come into the form since. */
  readonly request?: 'current' | 'outdated';
  /** A failed request may have arrived, so the form must be sent even if its edits are undone. */
  readonly isOwed?: boolean;
  /** A submit has ended while the request runs, so the request may overwrite what that saved. */
  readonly isOvertaken?: boolean;
  /** `lost`: another record has replaced an edit that was not sent. Each stands until the next edit. */
  readonly problem?: 'retrying' | 'refused' | 'lost';
  /** The server's messages that no field can show. */
  readonly notes?: readonly string[];
  /** Failures of the network in a row. */
  readonly failures: number;
}

export type ProgressEvent =
  | { readonly type: 'edited' | 'sent' }
  /** `looked`: the form has been compared with what was last saved. */
  | { readonly type: 'looked' | 'saved'; readonly hasEdits: boolean }
  | { readonly type: 'submitted'; readonly hasEdits: boolean; readonly isEditedSince: boolean }
  | { readonly type: 'unanswered' }
  | { readonly type: 'refused'; readonly isEditedSince: boolean; readonly notes: readonly string[] }
  /** The app has taken the edits out of the form. `isUndone` says that the old values are back. */
  | { readonly type: 'replaced'; readonly hadUnsent: boolean; readonly isUndone: boolean };

export const START: Progress = { failures: 0 };

/** Milliseconds before the first retry, which doubles up to the longest. */
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 60_000;

export function advance(now: Progress, event: ProgressEvent): Progress {
  const ended = { ...now, request: undefined, isOvertaken: false, failures: 0 };
  // The action may by now save to the other record, so the old edits cannot be sent again.
  const lost = { ...ended, problem: 'lost', isOwed: false, notes: [] } as const;
  switch (event.type) {
    case 'edited':
      return { ...now, hasBegun: true, hasEdits: true, problem: undefined, notes: [] };
    case 'looked': {
      const isWithdrawn = now.problem === 'refused' && !event.hasEdits;
      return { ...now, hasEdits: event.hasEdits, problem: isWithdrawn ? undefined : now.problem };
    }
    case 'sent':
      return { ...now, request: 'current', problem: undefined, notes: [] };
    case 'saved':
      return { ...ended, hasEdits: event.hasEdits, isOwed: now.isOvertaken };
    case 'submitted': {
      const problem = now.problem === 'lost' && event.isEditedSince ? 'lost' : undefined;
      // A submit from code cannot be held back, so a running request may land after it.
      const isOvertaken = !!now.request;
      return { ...now, hasEdits: event.hasEdits, isOwed: false, isOvertaken, problem, failures: 0 };
    }
    case 'unanswered':
      if (now.request === 'outdated') return lost;
      return { ...ended, problem: 'retrying', isOwed: true, failures: now.failures + 1 };
    case 'refused':
      if (now.request === 'outdated') return lost;
      return { ...ended, problem: event.isEditedSince ? undefined : 'refused', notes: event.notes };
    case 'replaced': {
      // After an undo, the server has the old values unless a request has brought it others.
      const isLost =
        (now.isOwed && !now.request) || (event.isUndone ? !!now.request : event.hadUnsent);
      const request = now.request && 'outdated';
      const problem = isLost || now.problem === 'lost' ? 'lost' : undefined;
      return { ...lost, hasEdits: false, request, problem };
    }
  }
}

export function stateOf({ request, problem, hasEdits, isOwed }: Progress): AutosaveState {
  if (request) return 'saving';
  return problem ? 'failed' : hasEdits || isOwed ? 'unsaved' : 'saved';
}

/** `hasEditsInModel` leaves out text that is not a value yet, which no request can carry. */
export function maySend({ request, problem, isOwed }: Progress, hasEditsInModel: boolean): boolean {
  return !request && problem !== 'refused' && (hasEditsInModel || !!isOwed);
}

export function retryDelay({ failures }: Progress): number {
  return Math.min(FIRST_RETRY * 2 ** (failures - 1), LONGEST_RETRY);
}
