import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FwSelectField } from 'ngx-fieldwork/fields';
import { SiteOutline } from '../content/outline';
import { Settings, THEMES, TIMINGS } from '../settings';

@Component({
  selector: 'app-switches',
  imports: [FormsModule, FwSelectField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-select-field
      label="Language"
      hideLabel
      [ngModel]="settings.language()"
      [options]="outline().languages"
      (ngModelChange)="settings.setLanguage($event)"
    />
    <fw-select-field
      label="Theme"
      hideLabel
      [ngModel]="settings.theme()"
      [options]="themes"
      (ngModelChange)="settings.setTheme($event)"
    />
    <fw-select-field
      label="When errors show"
      hideLabel
      [options]="timings"
      [ngModel]="settings.showErrors()"
      (ngModelChange)="settings.setTiming($event)"
    />
  `,
})
export class Switches {
  protected readonly settings = inject(Settings);
  protected readonly outline = inject(SiteOutline).value;
  protected readonly themes = THEMES;
  protected readonly timings = TIMINGS;
}
