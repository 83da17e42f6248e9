import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  inject,
  signal,
} from '@angular/core';
import { SearchDialog } from './search-dialog';

@Component({
  selector: 'app-search-button',
  imports: [SearchDialog],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(document:keydown.control.k)': 'open($event)',
    '(document:keydown.meta.k)': 'open($event)',
  },
  template: `
    <button
      type="button"
      class="find"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+K Meta+K"
      (click)="open($event)"
    >
      <svg viewBox="0 0 20 20" width="16" height="16" aria-hidden="true">
        <circle cx="8.5" cy="8.5" r="6" />
        <path d="m13 13 5 5" />
      </svg>
      <span>Search</span> <kbd aria-hidden="true">Ctrl K</kbd>
    </button>
    @if (isOpen()) {
      <app-search-dialog (closed)="isOpen.set(false)" />
    }
  `,
})
export class SearchButton {
  private readonly changes = inject(ChangeDetectorRef);

  protected readonly isOpen = signal(false);

  protected open(event: Event): void {
    event.preventDefault();
    this.isOpen.set(true);
    // At once, or the next key would go to whatever has focus now.
    this.changes.detectChanges();
  }
}
