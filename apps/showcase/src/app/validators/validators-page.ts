import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { FwSelectField } from 'ngx-fieldwork/fields';
import type { TrialNote } from '../content/model';
import { SiteOutline } from '../content/outline';
import { Prose } from '../content/prose';
import { Settings } from '../settings';
import { GROUPS } from './groups';
import { TrialCard } from './trial-card';

/** Every validator's trial. */
@Component({
  selector: 'app-validators-page',
  imports: [FormsModule, RouterLink, FwSelectField, Prose, TrialCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'trials', dir: 'ltr' },
  template: `
    <div class="opening">
      <h1>Try the validators</h1>
      <p class="lead">
        Each starts with a value that it objects to. Edit it, or choose a language, and the message
        follows. The labels are the app’s own, so they stay in English. The
        <a routerLink="/docs/validators">manual</a> lists every key and payload.
      </p>
    </div>
    <div class="index">
      <fw-select-field
        label="Messages in"
        [options]="outline().languages"
        [ngModel]="settings.language()"
        (ngModelChange)="settings.setLanguage($event)"
      />
      <nav aria-label="Validators">
        @for (group of groups(); track group.title) {
          <p class="caption">{{ group.title }}</p>
          <ul>
            @for (note of group.notes; track note.path) {
              <li>
                <a [routerLink]="[]" [fragment]="note.title">{{ note.title }}</a>
              </li>
            }
          </ul>
        }
      </nav>
    </div>
    <div>
      @for (group of groups(); track group.title) {
        <h2>{{ group.title }}</h2>
        @for (note of group.notes; track note.path) {
          <div
            class="card trial"
            role="group"
            tabindex="-1"
            [id]="note.title"
            [attr.aria-label]="note.title"
          >
            <h3>
              <a [routerLink]="'/' + note.path">{{ note.title }}</a>
            </h3>
            <p [appProse]="note.summary"></p>
            <app-trial-card [note]="note" />
          </div>
        }
      }
    </div>
  `,
})
export class ValidatorsPage {
  readonly notes = input.required<readonly TrialNote[]>();

  protected readonly settings = inject(Settings);
  protected readonly outline = inject(SiteOutline).value;
  protected readonly groups = computed(() =>
    GROUPS.map(({ title, trials }) => ({
      title,
      notes: Object.keys(trials).flatMap((name) =>
        this.notes().filter((one) => one.title === name),
      ),
    })),
  );
}
