import { untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  attachValidator,
  currentNotes,
  errorsWouldChange,
  jsonSchemaOf,
  listen,
  note,
  same,
  sentValue,
  type Notes,
} from 'ngx-fieldwork/internal';
import { AsyncSubject, of } from 'rxjs';
import { PlacedErrors, type Placements } from '../rules/placed-errors';
import { limitsIn } from './limits';
import { parse, pathOf } from './parse';

type Result = StandardSchemaV1.Result<unknown> | 'failed';

/** An async schema's work on one value. */
interface Question {
  readonly value: unknown;
  readonly answer: AsyncSubject<ValidationErrors | null>;
  result?: Result;
}

/** One control's validation by a schema. */
export class SchemaCheck {
  private readonly placed: PlacedErrors;
  private question?: Question;
  private lastRun?: Notes;
  /** Undefined if the library gives none, or if the form was made from it and knows its limits. */
  private readonly document?: Record<string, unknown>;
  /** For each control below this one: what ends the noting of its limits. */
  private readonly limited = new Map<AbstractControl, () => void>();

  constructor(
    private readonly control: AbstractControl,
    private readonly standard: StandardSchemaV1,
  ) {
    this.placed = new PlacedErrors(control);
    if (!('fwSendsRawValue' in control)) this.document = jsonSchemaOf(standard);
    attachValidator(control, () => {
      // The schema was removed, or its condition ended: its answer is no longer wanted.
      if (this.lastRun === currentNotes(control)) return null;
      this.question = undefined;
      this.showLimits(new Map());
      return null;
    });
    listen(control, (notice) => {
      if (notice !== 'submit' || this.question?.result !== 'failed') return;
      this.question = undefined;
      control.updateValueAndValidity();
    });
  }

  validate(): ValidationErrors | null {
    this.lastRun = currentNotes(this.control);
    if (this.document) this.showLimits(limitsIn(this.document, this.control));
    const value = sentValue(this.control);
    if (this.question && same(this.question.value, value)) return this.apply(this.question.result);

    this.question = undefined;
    let result: Result | Promise<Result>;
    try {
      result = parse(this.standard, value);
    } catch {
      result = 'failed';
    }
    if (typeof result === 'string' || !('then' in result)) return this.apply(result);

    const question: Question = (this.question = { value, answer: new AsyncSubject() });
    // Only now is it known that the schema is async. Angular looks for async validators next.
    this.control.addAsyncValidators(this.pending);
    note(this.control, { changed: true });
    result.then(
      (answer) => this.receive(question, answer),
      () => this.receive(question, 'failed'),
    );
    return this.apply(undefined);
  }

  private showLimits(limits: ReadonlyMap<AbstractControl, Notes>): void {
    note(this.control, limits.get(this.control) ?? {});
    for (const control of new Set([...this.limited.keys(), ...limits.keys()])) {
      const [notes, detach] = [limits.get(control), this.limited.get(control)];
      if (control === this.control || !notes === !detach) continue;
      detach?.();
      if (notes)
        this.limited.set(
          control,
          attachValidator(control, () => (note(control, notes), null)),
        );
      else this.limited.delete(control);
      // This runs its validators, and so tells its field.
      untracked(() => errorsWouldChange(control));
    }
  }

  private readonly pending = () =>
    this.question && !this.question.result ? this.question.answer : of(null);

  private receive(question: Question, result: Result): void {
    const { control } = this;
    if (question !== this.question || control.disabled) {
      if (question === this.question) this.question = undefined;
      return;
    }
    question.result = result;
    const errors = this.apply(result);
    // Angular does not listen while any other error stands, but the issues should show regardless.
    if (!question.answer.observed)
      control.setErrors(errors ? { ...control.errors, ...errors } : control.errors);
    question.answer.next(errors);
    question.answer.complete();
  }

  /** Places the issues below the control, and returns its own. */
  private apply(result: Result | undefined): ValidationErrors | null {
    const placements: Placements = new Map();
    if (result === 'failed') placements.set(this.control, { remoteFailed: { reason: 'error' } });
    else {
      for (const issue of issuesIn(result)) {
        const [target, { message }] = [this.controlAt(pathOf(issue)), issue];
        const messages: string[] = placements.get(target)?.['schema'].messages ?? [];
        if (!messages.includes(message)) messages.push(message);
        if (target.enabled) placements.set(target, { schema: { messages } });
      }
    }
    const own = placements.get(this.control) ?? null;
    placements.delete(this.control);
    this.placed.replace(placements);
    return own;
  }

  /** The control at a path, or the last one on the way there. */
  private controlAt(path: readonly string[]): AbstractControl {
    let found = this.control;
    for (const step of path) {
      const child = found.get([step]);
      if (!child) break;
      found = child;
    }
    return found;
  }
}

/** Any list of issues is a failure. An empty one gets an issue with no words, for the catalog to word. */
function issuesIn(
  result: Exclude<Result, 'failed'> | undefined,
): readonly StandardSchemaV1.Issue[] {
  return result?.issues?.length === 0 ? [{ message: '' }] : (result?.issues ?? []);
}
