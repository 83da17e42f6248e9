import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { FormRecord, ReactiveFormsModule } from '@angular/forms';
import { controlState, FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FieldGuide } from './content/field-guide';
import type { Article } from './content/model';
import { Mount } from './mount';
import type { Demo, Page } from './pages';
import { Settings } from './settings';
import { Source } from './source';
import { StatePanel } from './state-panel';

/** An example brings its own form. A field's demo is put into this page's. */
@Component({
  selector: 'app-demo-page',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FieldGuide, Mount, Source, StatePanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let isField = page().path.startsWith('fields');
    <h1>{{ page().title }}</h1>
    <p class="lead" dir="ltr">{{ page().lead }}</p>
    <div class="stage">
      <section class="card" aria-label="Demo" [attr.lang]="settings.locale()">
        @if (isField) {
          <form #f="fwForm" [formGroup]="form" [fwSubmit]="accept">
            <fw-error-summary />
            @for (demo of demos(); track demo) {
              <div class="demo">
                <ng-container [appMount]="demo" (mounted)="add($event, $index)" />
              </div>
            }
            <div class="actions">
              <button type="submit" class="fw-button" data-primary>Check</button>
              <button type="reset" class="fw-button">Reset</button>
              <button
                type="button"
                class="fw-button"
                (click)="disabled() ? form.enable() : form.disable()"
              >
                {{ disabled() ? 'Enable' : 'Disable' }}
              </button>
            </div>
            <p class="outcome" role="status">{{ f.saved() ? 'All is well.' : '' }}</p>
          </form>
        } @else {
          @for (demo of demos(); track demo) {
            <ng-container [appMount]="demo" (mounted)="shown.set($event)" />
          }
        }
      </section>
      @if (shown()?.form; as control) {
        <app-state-panel [control]="control" />
      }
    </div>
    @if (guide(); as article) {
      <app-field-guide [article]="article"><app-source [files]="page().sources" /></app-field-guide>
    } @else if (page().sources.length) {
      <app-source [files]="page().sources" />
    }
  `,
})
export class DemoPage {
  readonly page = input.required<Page>();
  readonly demos = input.required<Demo[]>();
  readonly guide = input<Article>();

  protected readonly settings = inject(Settings);
  protected readonly form = new FormRecord({});
  protected readonly disabled = controlState(this.form).disabled;
  protected readonly shown = signal<InstanceType<Demo> | null>(null);
  protected readonly accept = (): void => undefined;

  protected add(demo: InstanceType<Demo>, index: number): void {
    if (demo.form) this.form.addControl(`${index}`, demo.form);
    this.shown.set(this.demos().length > 1 ? { form: this.form } : demo);
  }
}
