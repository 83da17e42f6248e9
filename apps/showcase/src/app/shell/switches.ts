import { ChangeDetectionStrategy, Component, DOCUMENT, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FwSelectField } from 'ngx-fieldwork/fields';
import { SiteOutline } from '../content/outline';
import { Settings } from '../settings';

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
      ngModel="light dark"
      [options]="themes"
      (ngModelChange)="root.style.colorScheme = $event"
    />
    <fw-select-field
      label="When errors show"
      hideLabel
      [options]="timings"
      [(ngModel)]="settings.showErrors"
    />
  `,
})
export class Switches {
  protected readonly settings = inject(Settings);
  protected readonly outline = inject(SiteOutline).value;
  protected readonly root = inject(DOCUMENT).documentElement;

  protected readonly themes = [
    { value: 'light dark', label: 'Auto theme' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ];
  protected readonly timings = [
    { value: 'touched', label: 'Errors on leaving' },
    { value: 'dirty', label: 'Errors while typing' },
    { value: 'submit', label: 'Errors on submit' },
  ];
}
