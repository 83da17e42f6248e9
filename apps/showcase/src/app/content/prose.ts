import { LiveAnnouncer } from '@angular/cdk/a11y';
import { Location } from '@angular/common';
import { Directive, ElementRef, inject, input, isDevMode, type OnChanges } from '@angular/core';
import { Router } from '@angular/router';

/**
 * Shows HTML that the generator wrote, and makes its links and copy buttons work. The HTML is not
 * sanitised, which would drop the ids of its headings: give it nothing else.
 */
@Directive({ selector: '[appProse]', host: { class: 'prose', '(click)': 'act($event)' } })
export class Prose implements OnChanges {
  readonly appProse = input.required<string>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private readonly announcer = inject(LiveAnnouncer);
  /** Writing prerendered HTML again would drop the reader's focus and selection. */
  private isPrerendered = this.element.hasChildNodes();

  ngOnChanges(): void {
    if (!this.isPrerendered) this.element.innerHTML = this.appProse();
    this.isPrerendered = false;
  }

  protected act(event: MouseEvent): void {
    const target = (event.target as Element).closest('a, .copy');
    if (target?.hasAttribute('download')) this.explainMissingTarball(target, event);
    else if (target instanceof HTMLAnchorElement) this.follow(target, event);
    else if (target) void this.copy(target);
  }

  private follow(link: HTMLAnchorElement, event: MouseEvent): void {
    const isPage = link.href.startsWith(link.baseURI) && link.pathname.endsWith('/');
    if (!isPage || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.router.navigateByUrl(this.location.normalize(link.pathname) + link.hash, {
      onSameUrlNavigation: 'reload',
    });
  }

  /** Only the production build holds the tarball, because it takes minutes to make. */
  private explainMissingTarball(link: Element, event: MouseEvent): void {
    if (!isDevMode()) return;
    event.preventDefault();
    const note =
      'A development build of the site has no tarball. Run “npm pack” in the clone to make it.';
    if (!this.element.querySelector('.note'))
      link
        .closest('p, li')
        ?.insertAdjacentHTML('beforeend', ` <strong class="note">${note}</strong>`);
    void this.announcer.announce(note, 2000);
  }

  private async copy(button: Element): Promise<void> {
    try {
      await navigator.clipboard.writeText(button.previousElementSibling?.textContent ?? '');
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Not copied';
    }
    void this.announcer.announce(button.textContent, 2000);
    setTimeout(() => (button.textContent = 'Copy'), 2000);
  }
}
