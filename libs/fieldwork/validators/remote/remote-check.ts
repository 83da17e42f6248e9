import type { AbstractControl, ValidationErrors } from '@angular/forms';
import type { ErrorPayloads } from 'ngx-fieldwork';
import {
  lineage,
  listen,
  nameOf,
  resumeChecks,
  same,
  sentValue,
  watch,
} from 'ngx-fieldwork/internal';
import { AsyncSubject, from, take, type Observable, type ObservableInput } from 'rxjs';

/**
 * Options for `remote`.
 *
 * @example
 * const patient: RemoteOptions = { debounce: 800, onFailure: 'pass' };
 * fb.control('', null, remote(isFree, patient));
 */
export interface RemoteOptions {
  /** Milliseconds without an edit before the check starts. A submit cuts it short. Default 300. */
  debounce?: number;
  /** Milliseconds until a check that has not answered has failed. Default 10,000. */
  timeout?: number;
  /**
   * What a failed check means. `'block'`, the default, raises `remoteFailed` and tries again on
   * the next submit. `'pass'` lets the value through.
   */
  onFailure?: 'block' | 'pass';
}

type Answer = ValidationErrors | null;
type Failure = ErrorPayloads['remoteFailed']['reason'];

/** The question about one value. */
interface Question {
  readonly value: unknown;
  readonly answer: AsyncSubject<Answer>;
  readonly abort: AbortController;
  /** What to undo once it is answered or dropped. */
  readonly cleanUps: (() => void)[];
  state: 'waiting' | 'sent' | 'answered' | 'failed' | 'removed';
}

/**
 * One control's remote check. Angular resubscribes to async validators at each revalidation, so
 * the request and its answer are kept here, where they outlive those subscriptions.
 */
export class RemoteCheck<T> {
  private question?: Question;

  constructor(
    private readonly control: AbstractControl,
    private readonly check: (value: T, abortSignal: AbortSignal) => unknown,
    private readonly options: Required<RemoteOptions>,
  ) {
    listen(control, (notice) => {
      if (notice === 'submit') this.hurry();
      else if (notice === 'reset' || !same(this.question?.value, sentValue(control))) this.drop();
      else if (control.disabled && this.question?.state !== 'answered') this.drop();
    });
  }

  answer(): Observable<Answer> {
    // A removed control that is validated again has been put back.
    if (!this.question || this.question.state === 'removed') {
      const question: Question = (this.question = {
        value: sentValue(this.control),
        answer: new AsyncSubject(),
        abort: new AbortController(),
        cleanUps: [],
        state: 'waiting',
      });
      schedule(question, this.options.debounce, () => this.send(question));
    }
    return this.question.answer;
  }

  private hurry(): void {
    if (this.control.hasError('remoteFailed') && this.question?.state !== 'answered') {
      this.drop();
      this.control.updateValueAndValidity({ onlySelf: true });
      // Tells the ancestors of the new status without telling them of a new value.
      this.control.setErrors(this.control.errors);
      resumeChecks(this.control);
    }
    if (this.question?.state === 'waiting') this.send(this.question);
  }

  private send(question: Question): void {
    if (question.state !== 'waiting') return;
    // Another error has come up, or a condition has ended.
    if (!question.answer.observed) return this.drop();
    question.state = 'sent';
    if (this.isRemoved()) return this.fail(question, 'aborted');

    watch(this.control).asking = true;
    question.cleanUps.push(() => (watch(this.control).asking = false));
    schedule(question, this.options.timeout, () => this.fail(question, 'timeout'));
    // Nothing tells a control that its row was removed. Looking a moment later spares a moved row.
    const lookForRemoval = (): void =>
      queueMicrotask(() => this.isRemoved() && this.fail(question, 'aborted'));
    for (const ancestor of lineage(this.control.parent)) {
      question.cleanUps.push(listen(ancestor, lookForRemoval));
    }

    try {
      const result = this.check(question.value as T, question.abort.signal);
      const subscription = from(result as ObservableInput<Answer>)
        .pipe(take(1))
        .subscribe({
          next: (answer) => this.receive(question, answer),
          error: () => this.fail(question, 'error'),
          complete: () => this.fail(question, 'empty'),
        });
      question.cleanUps.push(() => subscription.unsubscribe());
    } catch {
      this.fail(question, 'error');
    }
  }

  private receive(question: Question, answer: Answer | undefined): void {
    if (answer == null || typeof answer === 'object') {
      return this.finish(
        question,
        'answered',
        answer && Object.keys(answer).length ? answer : null,
      );
    }
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.error(
        `Fieldwork: a remote() check answered ${answer}. Map its result to null, or to errors such as { taken: true }.`,
      );
    }
    this.fail(question, 'error');
  }

  private fail(question: Question, reason: Failure): void {
    if (question.state !== 'sent') return;
    const passes = this.options.onFailure === 'pass';
    this.finish(
      question,
      reason === 'aborted' ? 'removed' : 'failed',
      passes ? null : { remoteFailed: { reason } },
    );
    question.abort.abort();
  }

  private finish(question: Question, state: Question['state'], answer: Answer): void {
    if (question.state !== 'sent') return;
    question.state = state;
    question.cleanUps.forEach((cleanUp) => cleanUp());
    question.answer.next(answer);
    question.answer.complete();
  }

  private drop(): void {
    const { question } = this;
    this.question = undefined;
    if (!question || question.state === 'answered') return;
    question.state = 'failed';
    question.cleanUps.forEach((cleanUp) => cleanUp());
    question.abort.abort();
    // After an `onlySelf` edit below the control, Angular would go on waiting for this answer.
    queueMicrotask(
      () =>
        question.answer.observed && this.control.enabled && this.control.updateValueAndValidity(),
    );
  }

  private isRemoved(): boolean {
    return lineage(this.control).some((step) => step.parent && nameOf(step) === undefined);
  }
}

function schedule(question: Question, delay: number, then: () => void): void {
  const timer = setTimeout(then, delay);
  question.cleanUps.push(() => clearTimeout(timer));
}
