import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { hasMovedOn, isReplayed, nodeOf, partIds, Press, same } from 'ngx-fieldwork/internal';
import { markAsSecret } from '../secret';
import { TextEntry, type Reading } from '../text-entry';
import { estimateStrength, StrengthMeter, type StrengthEstimator } from './strength';

/**
 * A password, with a button that reveals it and a Caps Lock notice. If the control has a
 * `password()` validator, its rules show as a live checklist.
 *
 * @example
 * <fw-password-field label="Password" autocomplete="new-password" [formControl]="password" />
 */
@Component({
  selector: 'fw-password-field',
  imports: [FwFrame, FwInput, StrengthMeter],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box">
        <ng-content select="[fwPrefix]" />
        <input
          fwInput
          type="password"
          spellcheck="false"
          autocapitalize="none"
          dir="auto"
          [fwDescribedBy]="describedBy()"
          [attr.type]="revealed() ? 'text' : 'password'"
          [attr.name]="name()"
          [attr.autocomplete]="autocomplete() ?? (rules().length ? 'new-password' : null)"
          [attr.placeholder]="placeholder()"
          [attr.readonly]="fwReadonly() ? '' : null"
          (input)="take($event)"
          (keydown)="noteCapsLock($event)"
          (keyup)="noteCapsLock($event)"
          (mousedown)="noteCapsLock($event)"
        />
        <ng-content select="[fwSuffix]" />
        <button
          type="button"
          class="fw-box-button"
          [disabled]="isDisabled()"
          [attr.aria-controls]="inputId()"
          [attr.aria-label]="text(revealed() ? 'ui.hideLabel' : 'ui.showLabel')"
          (click)="toggle($event)"
        >
          {{ text(revealed() ? 'ui.hide' : 'ui.show') }}
        </button>
      </div>
      @if (isRequired()) {
        <span hidden [id]="inputId() + '-required'">{{ text('ui.required') }}</span>
      }
      <ng-container ngProjectAs="[fwAfterMessage]">
        <div
          class="fw-message"
          aria-live="polite"
          [attr.data-kind]="capsLockShown() ? 'warning' : null"
          [textContent]="capsLockShown() ? text('ui.capsLock') : ''"
        ></div>
        @if (strength()) {
          <fw-strength-meter [score]="score()" [text]="strengthText()" />
        }
        @if (rules().length) {
          <ul class="fw-checklist" data-fw-announced [id]="inputId() + '-rules'">
            @for (item of rules(); track item.rule) {
              <li [attr.data-met]="item.met ? '' : null">
                <span class="fw-hidden">{{ text(item.met ? 'ui.ruleMet' : 'ui.ruleUnmet') }}</span>
                {{ text('ui.passwordRule', item) }}
              </li>
            }
          </ul>
          <div class="fw-hidden" aria-live="polite" [textContent]="progress()"></div>
        }
      </ng-container>
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwPasswordField extends TextEntry<string> {
  /** Shows a meter fed by this estimator, from 0 (very weak) to 4. It never blocks a submit. */
  readonly strength = input<StrengthEstimator>();
  /** Leaves the checklist out. */
  readonly hideChecklist = input(false, { transform: booleanAttribute });

  protected override readonly mirrorsValue: boolean = false;
  protected readonly score = estimateStrength(() => `${this.value() ?? ''}`, this.strength);
  protected readonly revealed = signal(false);
  readonly #capsLock = signal(false);
  protected readonly capsLockShown = inject(Press).steady(this.#capsLock);

  protected readonly rules = computed(
    () => {
      const judge = !this.hideChecklist() && nodeOf(this.control())?.constraint('checklist');
      const text = `${this.value() ?? ''}`;
      // Nothing counts as met in an empty box, not even "at most".
      return judge ? judge(text).map((item) => ({ ...item, met: item.met && !!text })) : [];
    },
    { equal: same },
  );

  /** How many rules are met, once that has changed in a box that is not empty. */
  readonly #met = linkedSignal<number | null, number | null>({
    source: computed(() => (this.value() ? this.rules().filter(({ met }) => met).length : null)),
    computation: (met, before) => (met || before?.value ? met : null),
  });

  constructor() {
    super();
    markAsSecret(this.control);
    // A reset may write nothing, but it makes the control pristine and untouched.
    for (const state of ['dirty', 'touched'] as const) {
      const isOn = computed(() => !!nodeOf(this.control())?.[state]());
      effect(() => isOn() || this.revealed.set(false));
    }
    // A browser keeps what was submitted from a text box, to suggest it later.
    effect((onCleanup) => {
      const form = this.revealed() && this.box.form;
      if (!form) return;
      const conceal = (): void => {
        this.revealed.set(false);
        this.box.type = 'password';
      };
      form.addEventListener('submit', conceal);
      onCleanup(() => form.removeEventListener('submit', conceal));
    });
  }

  override writeValue(value: string | null | undefined): void {
    super.writeValue(value);
    // The next password may be someone else's.
    if (!value) untracked(() => this.revealed.set(false));
  }

  /** @internal */
  protected toggle(click: MouseEvent): void {
    // Before hydration the button said Show, however often it was pressed.
    if (!isReplayed(click)) this.revealed.update((revealed) => !revealed);
    else if (!hasMovedOn(click, this.box.parentElement)) this.revealed.set(true);
  }

  protected strengthText(): string {
    const score = this.score();
    return score === null ? '' : this.text('ui.strength', { score });
  }

  protected progress(): string {
    const met = this.#met();
    return met === null ? '' : this.text('ui.rulesMet', { met, total: this.rules().length });
  }

  /**
   * Orca ignores `aria-required` on a password, so the description says it.
   * @internal
   */
  protected describedBy(): string {
    return partIds(this.inputId(), {
      required: this.isRequired() && !this.revealed(),
      rules: this.rules().length,
    });
  }

  protected noteCapsLock(event: KeyboardEvent | MouseEvent): void {
    if (hasMovedOn(event)) return;
    // Autofill sends key events that are plain events.
    this.#capsLock.set(!!event.getModifierState?.('CapsLock'));
  }

  protected override settle(): void {
    super.settle();
    this.#capsLock.set(false);
  }

  protected parse(text: string): Reading<string> {
    return { value: text };
  }

  protected format(value: string): string {
    return value;
  }
}
