import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { isFirefox } from 'ngx-fieldwork/internal';

/**
 * In Firefox, focus goes to the hours inside a time input, and Orca reads neither the state nor the
 * description of the input around them. This live region says them there, in the description's place.
 */
@Component({
  selector: 'fw-spoken-description',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-hidden', 'aria-live': 'polite', '[textContent]': 'text()' },
  template: '',
})
export class SpokenDescription {
  protected readonly text = signal('');

  /** Call it on `focus`, which comes before the description is held. */
  say(box: HTMLInputElement): void {
    const isNeeded = box.type === 'time' && isFirefox();
    box.toggleAttribute('data-fw-announced', isNeeded);
    if (!isNeeded) return;
    const root = box.getRootNode() as Document;
    const ids = box.getAttribute('aria-describedby')?.split(' ') ?? [];
    this.text.set(ids.flatMap((id) => root.getElementById(id)?.textContent || []).join('. '));
  }

  clear(): void {
    this.text.set('');
  }
}
