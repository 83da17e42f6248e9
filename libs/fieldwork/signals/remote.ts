import { DestroyRef, effect, inject, resource, signal, untracked } from '@angular/core';
import { FormControl, type AsyncValidatorFn, type ValidationErrors } from '@angular/forms';
import {
  validateAsync,
  type PathKind,
  type SchemaPath,
  type SchemaPathRules,
} from '@angular/forms/signals';
import {
  bump,
  errorList,
  fieldNodeOf,
  isEmpty,
  nodeOf,
  same,
  type FieldCheck,
  type FieldNode,
} from 'ngx-fieldwork/internal';
import { remote, type RemoteOptions } from 'ngx-fieldwork/validators';
import { filter, firstValueFrom, startWith, type Observable } from 'rxjs';

type Answer = ValidationErrors | null;

/**
 * Asks a server about a field, once per value, and only while the field has no other error. `check`
 * answers errors or null. A submit cuts the debounce short, and waits for the answer.
 *
 * @example
 * form(model, (path) => validateRemote(path.name, (name: string) => users.check(name)));
 */
export function validateRemote<T, K extends PathKind = PathKind.Root>(
  path: SchemaPath<T, SchemaPathRules.Supported, K>,
  check: (value: T, abortSignal: AbortSignal) => PromiseLike<Answer> | Observable<Answer>,
  options?: RemoteOptions,
): void {
  const validator = remote(check, options);
  // A schema under `applyEach` serves many fields.
  const checks = new WeakMap<FieldNode, RemoteFieldCheck>();

  validateAsync(path, {
    params: ({ value, fieldTree }) => {
      const node = fieldNodeOf(fieldTree);
      const own = checks.get(node) ?? new RemoteFieldCheck(node, validator);
      checks.set(node, own);
      return isEmpty(value()) ? undefined : { own, value: value(), attempt: own.attempt() };
    },
    factory: (question) => {
      // A resource that loses its parameters does not abort its loader (Angular 21.2).
      let asked: RemoteFieldCheck | undefined;
      effect(() => {
        const own = question()?.own;
        if (!own) untracked(() => asked?.callOff());
        asked = own;
      });
      inject(DestroyRef).onDestroy(() => asked?.callOff());
      return resource({ params: question, loader: ({ params }) => params.own.ask(params.value) });
    },
    onSuccess: (answer) =>
      errorList(answer ?? {}).map(({ key, payload }) => ({ kind: key, payload })),
    onError: () => ({ kind: 'remoteFailed', payload: { reason: 'error' } }),
  });
}

/**
 * One field's check. It puts each value into a control that has the `remote()` of Reactive Forms,
 * which does the debouncing, the timing out and the aborting.
 */
class RemoteFieldCheck implements FieldCheck {
  /** Changes when a check that failed is to run again. */
  readonly attempt = signal(0);

  readonly #control: FormControl<unknown>;
  /** The value for which a submit is waiting. */
  #hurried?: { value: unknown };

  constructor(
    private readonly node: FieldNode,
    validator: AsyncValidatorFn,
  ) {
    this.#control = new FormControl<unknown>(null, null, validator);
    node.checks.push(this);
  }

  isRunning(): boolean {
    return this.#control.pending;
  }

  hurry(): void {
    // Angular starts the check in an effect, so the control may not have this value yet.
    this.#hurried = { value: this.node.value() };
    if (!same(this.#control.value, this.#hurried.value)) return;
    if (this.#control.hasError('remoteFailed')) bump(this.attempt);
    else nodeOf(this.#control).prepareSubmit(true);
  }

  /** Aborts the request that is under way. */
  callOff(): void {
    if (this.#control.pending) this.#control.setValue(null);
  }

  /** Resolves with the next answer. The resource ignores it if the value has changed by then. */
  ask(value: unknown): Promise<Answer> {
    const control = this.#control;
    control.setValue(value);
    if (this.#hurried && same(this.#hurried.value, value)) nodeOf(control).prepareSubmit(true);
    this.#hurried = undefined;
    const settled = control.statusChanges.pipe(
      startWith(null),
      filter(() => !control.pending),
    );
    return firstValueFrom(settled).then(() => control.errors);
  }
}
