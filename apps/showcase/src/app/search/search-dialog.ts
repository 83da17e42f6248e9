import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  output,
  signal,
  viewChild,
  viewChildren,
  type AfterViewInit,
  type ElementRef,
} from '@angular/core';
import { Router } from '@angular/router';
import type { Hit } from './search-index';
import { SearchSource } from './search-source';

/** A modal combobox: focus stays in the box, and the arrows move through what was found. */
@Component({
  selector: 'app-search-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Back and Forward change the page behind the dialog, or leave the site.
  host: { '(window:popstate)': 'close()', '(window:pagehide)': 'close()' },
  template: `
    <dialog
      #dialog
      class="search"
      dir="ltr"
      aria-label="Search"
      closedby="any"
      (close)="closed.emit()"
    >
      <div class="query">
        <input
          #box
          type="text"
          role="combobox"
          aria-label="Search the site"
          aria-autocomplete="list"
          aria-controls="hits"
          placeholder="A topic, an export, an input…"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          enterkeyhint="go"
          [attr.aria-expanded]="hits().length > 0"
          [attr.aria-activedescendant]="hits().length ? 'hit-' + active() : null"
          (input)="query.set(box.value)"
          (keydown)="press($event)"
        />
        <button type="button" (click)="close()">Close</button>
      </div>
      <div id="hits" role="listbox" aria-label="Results" [hidden]="!hits().length">
        @for (hit of hits(); track hit.url) {
          <a
            #option
            role="option"
            tabindex="-1"
            [id]="'hit-' + $index"
            [href]="hit.url"
            [attr.aria-selected]="$index === active()"
            (click)="follow(hit, $event)"
          >
            <strong>{{ hit.title }}</strong>&ngsp;<small>{{ hit.place }}</small
            >&ngsp;
            <span class="excerpt">
              @for (run of hit.excerpt; track $index) {
                <span [class.match]="run.matches" [textContent]="run.text"></span>
              }
            </span>
          </a>
        }
      </div>
      <p role="status">{{ status() }}</p>
    </dialog>
  `,
})
export class SearchDialog implements AfterViewInit {
  readonly closed = output();

  private readonly router = inject(Router);
  private readonly source = inject(SearchSource);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly options = viewChildren<ElementRef<HTMLElement>>('option');

  protected readonly query = signal('');
  protected readonly hits = computed(() => this.source.index()?.find(this.query()) ?? []);
  protected readonly active = linkedSignal({ source: this.hits, computation: () => 0 });
  protected readonly status = computed(() => {
    const [query, { length }] = [this.query().trim(), this.hits()];
    if (this.source.failed()) return 'The search could not be loaded. Close it and try again.';
    if (!query) return 'Search the manual, the reference and the demos.';
    if (!this.source.index()) return 'Loading…';
    if (!length) return `Nothing was found for “${query}”.`;
    return `${length} ${length > 1 ? 'results' : 'result'}. Arrows choose, and Enter opens.`;
  });

  private readonly loaded = this.source.load();

  ngAfterViewInit(): void {
    this.dialog().nativeElement.showModal();
  }

  protected close(): void {
    this.dialog().nativeElement.close();
  }

  protected press(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') void this.openActive(event);
    if (!this.hits().length) return;
    if (event.key === 'ArrowDown') this.move(1, event);
    if (event.key === 'ArrowUp') this.move(-1, event);
  }

  protected follow(hit: Hit, event: MouseEvent): void {
    // The browser opens a new tab or window.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.open(hit);
  }

  /** Waits for the index if need be. Typing on, or closing the dialog, takes the request back. */
  private async openActive(event: KeyboardEvent): Promise<void> {
    event.preventDefault();
    const [query, dialog] = [this.query(), this.dialog().nativeElement];
    await this.loaded;
    const hit = this.hits()[this.active()];
    if (hit && dialog.open && query === this.query()) this.open(hit);
  }

  private open({ url }: Hit): void {
    this.close();
    void this.router.navigateByUrl(url.replace(/\/(#|$)/, '$1'), { onSameUrlNavigation: 'reload' });
  }

  private move(step: number, event: Event): void {
    event.preventDefault();
    const { length } = this.hits();
    this.active.update((index) => (index + step + length) % length);
    this.options()[this.active()]?.nativeElement.scrollIntoView({ block: 'nearest' });
  }
}
