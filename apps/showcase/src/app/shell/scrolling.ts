import { ViewportScroller } from '@angular/common';
import { ApplicationRef, inject, Injectable } from '@angular/core';
import { NavigationEnd, NavigationSkipped, NavigationStart, Router, Scroll } from '@angular/router';
import { readItem, writeItem } from './storage';

/**
 * Scrolls each page to where the reader left it, or else to its anchor or its top.
 *
 * The router can do this too, but forgets its positions at a reload. Here each entry of the history
 * gets an id in its state, and its position is kept under that id for as long as the tab lives.
 */
@Injectable({ providedIn: 'root' })
export class Scrolling {
  private readonly app = inject(ApplicationRef);
  private readonly router = inject(Router);
  private readonly viewport = inject(ViewportScroller);

  /** For a browser whose storage is blocked. */
  private readonly positions = new Map<string, number>();
  /** The id of the entry whose page is on the screen. */
  private entry?: string;

  /** Call it in the browser, before the first navigation. */
  start(): void {
    // The browser restores only the entry that was open when the site was left or reloaded.
    if (history.scrollRestoration === 'manual') this.restore(history.state?.scrollId);
    history.scrollRestoration = 'manual';
    addEventListener('pagehide', () => {
      this.save();
      history.scrollRestoration = 'auto';
    });
    addEventListener('pageshow', ({ persisted }) => {
      if (persisted) history.scrollRestoration = 'manual';
    });

    let isReturning = false;
    this.router.events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.save();
        isReturning = event.navigationTrigger === 'popstate';
      } else if (event instanceof NavigationSkipped) {
        // The address is the same, but Back or Forward may have jumped to another entry that has it.
        this.save();
        const left = this.entry;
        this.entry = idOfCurrentEntry();
        isReturning = this.entry !== left;
      } else if (event instanceof NavigationEnd) {
        this.entry = idOfCurrentEntry();
      } else if (event instanceof Scroll) {
        const isRestored = isReturning && this.restore(this.entry);
        isReturning = false;
        if (isRestored) return;
        if (event.anchor) this.viewport.scrollToAnchor(event.anchor);
        else scrollTo(0, 0);
      }
    });
  }

  private save(): void {
    if (!this.entry) return;
    this.positions.set(this.entry, scrollY);
    writeItem('sessionStorage', `scroll:${this.entry}`, `${scrollY}`);
  }

  /** Gives whether the entry had a position. */
  private restore(entry: string | undefined): boolean {
    const top =
      entry && (this.positions.get(entry) ?? readItem('sessionStorage', `scroll:${entry}`));
    if (top === null || top === undefined) return false;
    scrollTo(0, Number(top));

    // A demo's source comes later, and until then the page may be too short.
    const reached = scrollY;
    void this.app.whenStable().then(() => {
      const hasMoved = history.state?.scrollId !== entry || scrollY !== reached;
      if (!hasMoved) scrollTo(0, Number(top));
    });
    return true;
  }
}

function idOfCurrentEntry(): string {
  const scrollId: string = history.state?.scrollId ?? Math.random().toString(36).slice(2);
  history.replaceState({ ...history.state, scrollId }, '');
  return scrollId;
}
