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
import { noteImported, addWords, GUARD_WORDS, membersOf, Report } from 'ngx-fieldwork/internal';
import { firstValueFrom, isObservable, type Observable } from 'rxjs';
import { FormWatch } from '../edits/form-watch';
import { OnForm } from '../edits/on-form';

/**
 * Asks the catalog's question, and answers true to leave. It may use `inject`.
 *
 * @example
 * const ask: LeaveDialog = (question) => confirm(question);
 */
export type LeaveDialog = (question: string) => boolean | Promise<unknown> | Observable<unknown>;

/** Milliseconds for which leaving waits for an autosave, before it asks. */
const AUTOSAVE_WAIT = 3000;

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
  readonly #report = inject(Report, { self: true, optional: true });
  /** While a submit runs, the person has followed a link or gone back, which would call it off. */
  #isLeavingByHand = false;
  /** Where the person has agreed to go since their last press. A redirect from there needs no new answer. */
  #agreedUrls: string[] = [];

  constructor() {
    super();
    if (typeof ngDevMode === 'undefined' || ngDevMode) noteImported('fwGuard');
    addWords(GUARD_WORDS);
    const { watch } = this;
    const guards = inject(GUARDS).add(this);
    inject(DestroyRef).onDestroy(() => guards.delete(this));
    watch.events.subscribe(({ type }) => {
      if (type === 'submission') this.#isLeavingByHand = false;
      if (type === 'typed' || type === 'edited') this.#agreedUrls = [];
    });
    afterNextRender(() => {
      const window = watch.element.ownerDocument.defaultView;
      watch.on(window, 'beforeunload', (event) => this.#hasUnsaved() && event.preventDefault());
      for (const type of ['click', 'keydown', 'popstate']) {
        watch.on(window, type, ({ target }) => {
          const isLink = target instanceof Element && target.closest('a[href],[routerLink]');
          this.#isLeavingByHand ||= type === 'popstate' || (type === 'click' && !!isLink);
          this.#agreedUrls = [];
        });
      }
    });
  }

  /**
   * Resolves to whether the form may be left, and asks if it has unsaved edits. An autosave gets
   * three seconds to save them first. For a dialog's Close.
   */
  async confirmLeave(): Promise<boolean> {
    const { watch } = this;
    const isOver = new Promise((resolve) => watch.later(() => resolve(true), AUTOSAVE_WAIT));
    watch.leave();
    // What was typed during one request needs another.
    while (watch.autosave && !(await Promise.race([watch.autosave, isOver]))) watch.leave();
    if (!this.#hasUnsaved()) return true;

    this.#isLeavingByHand = false;
    const question = this.#text('ui.leaveUnsaved');
    const dialog = this.#injector.get(DIALOG, null) ?? ((text) => confirm(text));
    const answer = runInInjectionContext(this.#injector, () => dialog(question));
    return !!(await (isObservable(answer) ? firstValueFrom(answer, { defaultValue: 0 }) : answer));
  }

  /**
   * Whether the form is drawn by this component or inside it, and going to `url` would cost edits.
   * @internal
   */
  isAtRiskIn(component: object | null, from: unknown, to: unknown): boolean {
    const around = component && this.#injector.get(component.constructor as Type<object>, null);
    const step = this.#report?.stepParameter?.();
    const isNextStep = !!step && withoutParameter(from, step) === withoutParameter(to, step);
    return around === component && !isNextStep && this.#hasUnsaved();
  }

  /** @internal */
  async confirmLeaveFor(url: string): Promise<boolean> {
    const agreed = this.#agreedUrls;
    const isRedirect = agreed.length > 0 && !agreed.includes(url);
    const isAgreed = isRedirect || (await this.confirmLeave());
    this.#agreedUrls = isAgreed ? [...agreed, url] : [];
    return isAgreed;
  }

  #hasUnsaved(): boolean {
    return untracked(() => {
      const { watch } = this;
      const [edits, sending] = [watch.look(), watch.sending];
      // The action itself may be what navigates, so what it is sending does not count.
      if (sending?.submission.origin === 'submit' && !this.#isLeavingByHand)
        return !!sending.isEditedSince;
      return !!edits?.any() || !!sending?.isEditedSince || !!watch.isOwed?.();
    });
  }
}

function withoutParameter(url: unknown, name: string): string {
  const { pathname, searchParams } = new URL(String(url), 'http://localhost');
  searchParams.delete(name);
  return `${pathname}?${searchParams}`;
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
  const [from, to] = [_state, nextState].map((state) => membersOf(state)['url']);
  const guard = [...inject(GUARDS)].find((one) => one.isAtRiskIn(component, from, to));
  if (guard && !answers.has(nextState)) answers.set(nextState, guard.confirmLeaveFor(String(to)));
  return answers.get(nextState) ?? true;
}
