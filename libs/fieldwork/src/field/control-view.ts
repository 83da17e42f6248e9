import {
  afterNextRender,
  ChangeDetectorRef,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  untracked,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import {
  addView,
  errorsOf,
  followSignals,
  latestRun,
  NEXT_ID,
  notesOf,
  Press,
  removeView,
  watch,
} from 'ngx-fieldwork/internal';
import { CONFIG, type Config } from '../messages/config';
import { errorTexts } from '../messages/wording';
import { followPlainForm } from './submitted';
import { subjectOf, type ViewInputs, type ViewSource, type WordedView } from './subject';

/**
 * What all that show a control's errors share: when they show, and in which words.
 * Create it in the injection context of the directive that it serves.
 */
export class ControlView<I extends ViewInputs = ViewInputs> implements WordedView {
  readonly element: HTMLElement = inject(ElementRef).nativeElement;
  readonly config: Config = inject(CONFIG);
  readonly press: Press = inject(Press);
  readonly uid: string = inject(NEXT_ID)();

  protected readonly isField: boolean = false;

  private readonly injector = inject(Injector);
  private registered: AbstractControl | null = null;
  private following = false;

  constructor(
    readonly source: ViewSource,
    readonly inputs: I,
  ) {
    followPlainForm();
  }

  label(): string | undefined {
    return this.inputs.messageLabel?.() ?? this.inputs.label();
  }

  /** From now on, an effect calls `sync` and follows the signals that the validators read. */
  follow(): this {
    if (this.following) return this;
    this.following = true;
    const { injector } = this;
    const redraw = (): void => injector.get(ChangeDetectorRef).markForCheck();
    const run = (): void => {
      const control = this.source.control();
      if (control) {
        const { version } = watch(control);
        const before = version();
        followSignals(control);
        // The page's template has run by now, and may have read the state that just changed.
        if (version() !== before) untracked(() => afterNextRender(redraw, { injector }));
      }
      this.sync();
    };
    untracked(() => effect(run, { injector }));
    injector.get(DestroyRef).onDestroy(() => this.register(null));
    return this;
  }

  /** Makes this a view of `control`, and of no other. */
  register(control: AbstractControl | null): void {
    if (control === this.registered) return;
    if (this.registered) removeView(this.registered, this);
    if (control) addView(control, this, this.isField);
    this.registered = control;
  }

  /** Brings all that is in no template up to date with the control. Reactive. */
  sync(): void {
    this.register(this.source.control());
  }

  /** The errors that are due to show, the most useful first, or else the warnings. Reactive. */
  due(control: AbstractControl): { kind: 'error' | 'warning'; texts: string[] } {
    const errors = errorsOf(control);
    const found = !control.disabled && (errors ?? notesOf(control).warnings);
    const texts =
      found && this.isDue(control)
        ? errorTexts(this.config, found, subjectOf(this.config, control, this))
        : [];
    return { kind: errors ? 'error' : 'warning', texts };
  }

  /** Whether it is time to show what is wrong. Reactive. */
  private isDue(control: AbstractControl): boolean {
    const when = this.inputs.showErrors() ?? this.config.showErrors();
    const { dirty } = control;
    const { submitted } = watch(control);
    const touched = control.touched && !this.source.visiting?.();
    if (typeof when === 'function') return when({ touched, dirty, submitted });
    if (submitted || when === 'submit') return submitted;
    if (when === 'dirty') return dirty;
    // Whoever was shown "Checking…" is waiting for the answer, so it shows before they leave.
    const answered = control.asyncValidator && control.errors && !latestRun(control)?.errors;
    return touched || (dirty && !!answered);
  }
}
