import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { advance, maySend, retryDelay, START, stateOf, type ProgressEvent } from './progress';

const after = (...events: ProgressEvent[]) => events.reduce(advance, START);
const edited = { type: 'edited' } as const;
const sent = { type: 'sent' } as const;
const unanswered = { type: 'unanswered' } as const;
const undone = { type: 'looked', hasEdits: false } as const;
const refused = { type: 'refused', isEditedSince: false, notes: [] } as const;
const saved = (hasEdits = false) => ({ type: 'saved', hasEdits }) as const;
const replaced = (hadUnsent: boolean) =>
  ({ type: 'replaced', hadUnsent, isUndone: false }) as const;

describe('the progress of an autosave', () => {
  it.each([
    ['an edit', [edited], 'unsaved'],
    ['an edit that is undone', [edited, undone], 'saved'],
    ['a request', [edited, sent], 'saving'],
    ['its answer', [edited, sent, saved()], 'saved'],
    ['an edit during the request', [edited, sent, edited, saved(true)], 'unsaved'],
    ['a refusal', [edited, sent, refused], 'failed'],
    ['a refused edit that is undone', [edited, sent, refused, undone], 'saved'],
    [
      'an undo after a request that may have arrived',
      [edited, sent, unanswered, edited, undone],
      'unsaved',
    ],
    ['another record in place of an unsent edit', [edited, replaced(true)], 'failed'],
    [
      'another record during a request that succeeds',
      [edited, sent, replaced(false), saved()],
      'saved',
    ],
    [
      'another record during a request that fails',
      [edited, sent, replaced(false), unanswered],
      'failed',
    ],
  ])('after %s', (_, events, state) => {
    expect(stateOf(after(...events))).toBe(state);
  });

  it('does not send a refused value again before an edit', () => {
    expect(maySend(after(edited, sent, refused), true), 'at once').toBe(false);
    expect(maySend(after(edited, sent, refused, edited), true), 'after an edit').toBe(true);
  });

  it('waits twice as long after each failure, up to a minute', () => {
    const failures = (count: number) =>
      Array.from({ length: count }, () => [sent, unanswered]).flat();
    const delays = [1, 2, 3, 9].map((count) => retryDelay(after(edited, ...failures(count))));
    expect(delays).toEqual([2000, 4000, 8000, 60_000]);
  });

  it('says "saved" only when a server has what the screen shows', () => {
    const step = fc.constantFrom(
      'type',
      'undo',
      'send',
      'answer',
      'lose answer',
      'lose request',
      'refuse',
    );
    const property = fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      let [progress, screen, server, confirmed, serial] = [START, 0, 0, 0, 0];
      let request: number | undefined;
      const tell = (event: ProgressEvent) => (progress = advance(progress, event));
      for (const one of steps) {
        if (one === 'type' || one === 'undo') {
          screen = one === 'type' ? ++serial : confirmed;
          tell(edited);
          tell({ type: 'looked', hasEdits: screen !== confirmed });
        } else if (one === 'send') {
          if (!maySend(progress, screen !== confirmed)) continue;
          request = screen;
          tell(sent);
        } else if (request !== undefined) {
          if (one === 'answer' || one === 'lose answer') server = request;
          if (one === 'answer') tell(saved(screen !== (confirmed = request)));
          else
            tell(one === 'refuse' ? { ...refused, isEditedSince: screen !== request } : unanswered);
          request = undefined;
        }
        if (stateOf(progress) === 'saved') expect(server, `after ${one}`).toBe(screen);
      }
    });
    fc.assert(property, { numRuns: 3000 });
  });
});
