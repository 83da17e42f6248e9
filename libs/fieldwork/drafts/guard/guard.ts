import {
  afterNextRender,
  DestroyRef,
  Directive,
  inject,
  InjectionToken,
  Injector,
  runInInjectionContext,
  untracked,
  type Provider,
  type Type,
} from '@angular/core';
import { injectText } from 'ngx-fieldwork';
import { addWords, GUARD_WORDS } from 'ngx-fieldwork/internal';
import { firstValueFrom, isObservable, type Observable } from 'rxjs';
import { FormWatch } from '../edits/form-watch';
import { OnForm } from '../edits/on-form';

/** Asks the catalog's question, and answers true to leave. It may use `inject`. */
export type LeaveDialog = (question: string) => boolean | Promise<unknown> | Observable<unknown>;

const DIALOG = new InjectionToken<LeaveDialog>('Fieldwork leave dialog');
const GUARDS = new InjectionToken('Fieldwork guards', { factory: () => new Set<FwGuard>() });
/** The answer for each navigation, as nested routes may each have the guard. */
const answers = new WeakMap<object, Promise<boolean>>();

/**
 * Has `unsavedChangesGuard` ask with the app's dialog, and not with the browser's `confirm`.
 *
 * @example
 * provideLeaveDialog((question) => inject(MatDialog).open(Confirm, { data: question }).afterClosed());
 */
export function provideLeaveDialog(dialog: LeaveDialog): Provider {
  return { provide: DIALOG, useValue: dialog };
}

/**
 * Asks before a form's unsaved edits are left. Closing the tab needs nothing more, and the router
 * needs `unsavedChangesGuard`. An edit that was undone does not count.
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="save" fwGuard>…</form>
 */
@Directive({ selector: 'form[fwGuard]', exportAs: 'fwGuard', providers: [FormWatch] })
export class FwGuard extends OnForm {
  readonly #injector = inject(Injector);
  readonly #text = injectText();

  constructor() {
    super();
    addWords(GUARD_WORDS);
    const guards = inject(GUARDS).add(this);
    inject(DestroyRef).onDestroy(() => guards.delete(this));
    afterNextRender(() =>
      this.watch.on(this.watch.element.ownerDocument.defaultView, 'beforeunload', (event) => {
        if (this.#hasUnsaved(true)) event.preventDefault();
      }),
    );
  }

  /** Resolves to whether the form may be left, and asks if it has unsaved edits. For a dialog's Close. */
  async confirmLeave(): Promise<boolean> {
    if (!this.#hasUnsaved(false)) return true;
    const question = this.#text('ui.leaveUnsaved');
    const dialog = this.#injector.get(DIALOG, null) ?? ((text) => confirm(text));
    const answer = runInInjectionContext(this.#injector, () => dialog(question));
    return !!(await (isObservable(answer) ? firstValueFrom(answer, { defaultValue: 0 }) : answer));
  }

  /**
   * Whether the form is drawn by this component or inside it, and has unsaved edits.
   * @internal
   */
  isAtRiskIn(component: object | null): boolean {
    const around = component && this.#injector.get(component.constructor as Type<object>, null);
    return around === component && this.#hasUnsaved(false);
  }

  #hasUnsaved(isClosing: boolean): boolean {
    return untracked(() => {
      const { watch } = this;
      const [edits, sending] = [watch.edits(), watch.sending];
      if (!edits) return false;
      watch.commit();
      watch.look();
      // The action itself may be what navigates. An autosave goes on, but not in a closed tab.
      const sent = (sending?.by === 'submit' || !isClosing) && sending?.sent.get(edits);
      return sent ? sending?.presses !== watch.presses.count && edits.any(sent) : edits.any();
    });
  }
}

/**
 * A `canDeactivate` guard. It asks once if an `fwGuard` form in the route has unsaved edits.
 *
 * @example
 * { path: 'order', component: OrderPage, canDeactivate: [unsavedChangesGuard] }
 */
export function unsavedChangesGuard(
  component: object | null,
  _route?: unknown,
  _state?: unknown,
  nextState: object = {},
): boolean | Promise<boolean> {
  const guard = [...inject(GUARDS)].find((one) => one.isAtRiskIn(component));
  if (guard && !answers.has(nextState)) answers.set(nextState, guard.confirmLeave());
  return answers.get(nextState) ?? true;
}
