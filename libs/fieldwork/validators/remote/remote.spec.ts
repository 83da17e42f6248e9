import {
  FormArray,
  FormControl,
  FormGroup,
  Validators,
  type ValidationErrors,
} from '@angular/forms';
import { addError } from 'ngx-fieldwork';
import { remote, type RemoteOptions } from 'ngx-fieldwork/validators';
import { BehaviorSubject, EMPTY, NEVER, Subject, throwError } from 'rxjs';
import { beforeEach, describe, expect, it, vi } from 'vitest';

const wait = (ms: number) => vi.advanceTimersByTimeAsync(ms);

function setUp(options?: RemoteOptions) {
  const requests: {
    value: string;
    signal: AbortSignal;
    answer: Subject<ValidationErrors | null>;
  }[] = [];
  const validator = remote((value: string, signal) => {
    const answer = new Subject<ValidationErrors | null>();
    requests.push({ value, signal, answer });
    return answer;
  }, options);
  const control = new FormControl('', Validators.maxLength(5), validator);
  const rows = new FormArray([new FormGroup({ name: control })]);
  return { requests, control, rows, validator };
}

describe('remote', () => {
  beforeEach(() => void vi.useFakeTimers());

  it('asks once, after a pause, and never about an empty value', async () => {
    const { requests, control, rows } = setUp();
    expect(control.valid).toBe(true);
    for (const value of ['a', 'ad', 'ada']) {
      control.setValue(value);
      await wait(299);
    }
    expect([requests, rows.status]).toEqual([[], 'PENDING']);
    await wait(1);
    requests[0]!.answer.next({ taken: true });
    expect([requests.length, control.errors, rows.status]).toEqual([1, { taken: true }, 'INVALID']);
  });

  it('makes no new request for an unchanged value, during the check or after it', async () => {
    const { requests, control, rows } = setUp();
    control.setValue('ada');
    await wait(300);
    control.updateValueAndValidity();
    await wait(300);
    requests[0]!.answer.next({ taken: true });
    rows.disable();
    rows.enable();
    control.setValue('ada');
    expect([requests.length, requests[0]!.signal.aborted, control.errors]).toEqual([
      1,
      false,
      { taken: true },
    ]);
  });

  it.each<[string, (form: ReturnType<typeof setUp>) => void]>([
    ['retyped', ({ control }) => control.setValue('adam')],
    ['made invalid', ({ control }) => control.setValue('far too long')],
    ['reset', ({ rows }) => rows.reset()],
    ['disabled', ({ rows }) => rows.disable()],
    ['removed with its row', ({ rows }) => rows.removeAt(0, { emitEvent: false })],
  ])('aborts and drops a late answer when the control is %s', async (_name, change) => {
    const form = setUp();
    form.control.setValue('ada');
    await wait(300);
    change(form);
    await wait(0);
    const { signal, answer } = form.requests[0]!;
    expect([signal.aborted, answer.observed]).toEqual([true, false]);
    answer.next({ taken: true });
    expect(form.control.hasError('taken')).toBe(false);
  });

  it('goes on when its row is moved, and starts again when it is put back', async () => {
    const { requests, control, rows } = setUp();
    const row = rows.at(0);
    control.setValue('ada');
    await wait(300);
    rows.removeAt(0);
    rows.push(row);
    await wait(0);
    expect(requests[0]!.signal.aborted).toBe(false);
    rows.clear();
    await wait(0);
    rows.push(row);
    control.updateValueAndValidity();
    await wait(300);
    requests[1]!.answer.next(null);
    expect(rows.valid).toBe(true);
  });

  it('does not ask once another error has come up during the debounce', async () => {
    const { requests, control } = setUp();
    control.setValue('ada');
    addError(control, 'banned');
    await wait(300);
    expect(requests).toEqual([]);
  });

  it('keeps the controls that share it apart', async () => {
    const { requests, control, validator } = setUp();
    const other = new FormControl('bob', null, validator);
    control.setValue('ada');
    await wait(300);
    requests.forEach(({ value, answer }) => answer.next(value === 'bob' ? { taken: true } : null));
    expect([control.status, other.status]).toEqual(['VALID', 'INVALID']);
  });

  describe.each([
    [
      'throws',
      () => {
        throw new Error('x');
      },
      'error',
    ],
    ['rejects', () => Promise.reject(new Error('x')), 'error'],
    ['errors', () => throwError(() => new Error('x')), 'error'],
    ['completes empty', () => EMPTY, 'empty'],
    ['never answers', () => NEVER, 'timeout'],
  ])('when the check %s', (_name, check, reason) => {
    it('blocks', async () => {
      const control = new FormControl('ada', null, remote(check));
      await wait(10_300);
      expect(control.errors).toEqual({ remoteFailed: { reason } });
    });

    it('passes if so configured', async () => {
      const control = new FormControl(
        'ada',
        null,
        remote(check, { onFailure: 'pass', timeout: 50 }),
      );
      await wait(350);
      expect(control.valid).toBe(true);
    });
  });

  it('takes the first value of a stream that stays open, and leaves no timer', async () => {
    const control = new FormControl(
      'ada',
      null,
      remote(() => new BehaviorSubject(null)),
    );
    await wait(300);
    expect([control.status, vi.getTimerCount()]).toEqual(['VALID', 0]);
  });

  it('names the cure for an answer of true or false', async () => {
    const error = vi.spyOn(console, 'error').mockReturnValue();
    const control = new FormControl(
      'ada',
      null,
      remote(async () => false as never),
    );
    await wait(300);
    expect(control.valid).toBe(false);
    expect(error).toHaveBeenCalledWith(expect.stringContaining('{ taken: true }'));
  });

  it.each([{ debounce: -1 }, { timeout: 0 }, { timeout: Infinity }, { onFailure: 'skip' }])(
    'refuses %j',
    (options) => {
      expect(() => remote(() => EMPTY, options as RemoteOptions)).toThrow(/remote\(\) needs/);
    },
  );
});
