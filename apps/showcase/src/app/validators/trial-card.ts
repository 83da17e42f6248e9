import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  untracked,
} from '@angular/core';
import { ReactiveFormsModule, type FormControl, type FormGroup } from '@angular/forms';
import { FwFieldset } from 'ngx-fieldwork';
import { Code } from '../code';
import type { TrialNote } from '../content/model';
import { Settings } from '../settings';
import { errorsText } from '../state-text';
import { GROUPS } from './groups';
import type { Editor, Trial } from './trial';
import { TrialField } from './trial-field';

interface Running extends Omit<Trial, 'form' | 'fields'> {
  readonly form: FormGroup;
  readonly fields: readonly { editor: Editor; control: FormControl }[];
}

/** One validator's form, beside its code and its errors. */
@Component({
  selector: 'app-trial-card',
  imports: [NgTemplateOutlet, ReactiveFormsModule, FwFieldset, Code, TrialField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let trial = running();
    <ng-template #fields>
      @for (field of trial.fields; track $index) {
        <app-trial-field [editor]="field.editor" [control]="field.control" />
      }
    </ng-template>
    <div class="try">
      <div class="fields" [attr.lang]="settings.locale()" [attr.dir]="settings.direction()">
        @if (trial.legend) {
          <fw-fieldset showErrors="always" [label]="trial.legend" [formGroup]="trial.form">
            <ng-container [ngTemplateOutlet]="fields" />
          </fw-fieldset>
        } @else {
          <ng-container [ngTemplateOutlet]="fields" />
        }
      </div>
      <div class="samples">
        <button type="button" (click)="trial.form.setValue(trial.passes)">Good value</button>
        <button type="button" (click)="showBadValue()">Bad value</button>
      </div>
    </div>
    <div class="behind">
      <app-code label="Code" [text]="note().code" />
      <p class="caption">Errors</p>
      <app-code label="Errors" [text]="errors()" />
    </div>
  `,
})
export class TrialCard {
  readonly note = input.required<TrialNote>();

  private readonly name = computed(() => this.note().title);

  protected readonly settings = inject(Settings);
  protected readonly running = computed(() => {
    const name = this.name();
    return untracked(() => start(name));
  });
  protected readonly errors = computed(() => errorsText(this.running().form));
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    afterNextRender(() => this.typeBadText());
  }

  protected showBadValue(): void {
    const { form, fails } = this.running();
    form.setValue(fails);
    this.typeBadText();
  }

  private typeBadText(): void {
    const { badText } = this.running();
    const box = this.host.querySelector('input');
    if (!badText || !box) return;
    box.value = badText;
    box.dispatchEvent(new Event('input', { bubbles: true }));
    box.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  }
}

function start(name: string): Running {
  const trial = GROUPS.map(({ trials }) => trials[name]).find(Boolean);
  if (!trial) throw new Error(`The trial of ${name} is in no group.`);
  const form = trial.form();
  form.setValue(trial.fails);
  const fields = Object.entries(trial.fields).map(([path, editor]) => ({
    editor,
    control: form.get(path) as FormControl,
  }));
  return { ...trial, form, fields };
}
