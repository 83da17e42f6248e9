import { LiveAnnouncer } from '@angular/cdk/a11y';
import { DestroyRef, ElementRef, inject, signal, type Signal } from '@angular/core';
import { elementsAround } from 'ngx-fieldwork/internal';

/** Milliseconds for which the region is empty, so that the same words are heard a second time. */
const PAUSE = 100;

/**
 * Tells screen readers what has happened to a list. The CDK's live region is at the end of the page,
 * which a modal dialog makes inert. So inside a dialog, the words go to a region in the list itself.
 * Create it in the repeater's injection context.
 */
export class Announcer {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #pageWide = inject(LiveAnnouncer);
  readonly #text = signal('');
  #timer?: ReturnType<typeof setTimeout>;

  /** What the list's own region shows. */
  readonly text: Signal<string> = this.#text;

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.#timer));
  }

  announce(message: string): void {
    if (!elementsAround(this.#host).some((one) => one.matches('dialog,[aria-modal=true]')))
      return void this.#pageWide.announce(message);
    this.#text.set('');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#text.set(message), PAUSE);
  }
}
