import { Location } from '@angular/common';
import { afterRenderEffect, Directive, inject, input, signal, untracked } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, type NavigationBehaviorOptions } from '@angular/router';
import { Report } from 'ngx-fieldwork/internal';

/**
 * Keeps a wizard's step in the URL, as `?step=2`, so that the browser's Back goes one step back. A
 * link to a later step opens the first unfinished one.
 *
 * @example
 * <fw-wizard fwStepUrl>…</fw-wizard>
 */
@Directive({ selector: 'fw-wizard[fwStepUrl]' })
export class FwStepUrl {
  /** The name of the query parameter. The default is `step`. */
  readonly fwStepUrl = input('');

  readonly #report = inject(Report);
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #query = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });
  /** The positions that the URL and the wizard had when they were last compared. */
  #last?: { asked: number; shown: number };
  /** While the URL is catching up with the wizard, it asks for nothing. */
  readonly #isNavigating = signal(false);

  constructor() {
    this.#report.stepParameter = (): string => this.#name;
    afterRenderEffect(() => {
      const [asked, shown] = [this.#asked(), this.#report.steps?.position() ?? 0];
      if (!this.#isNavigating()) untracked(() => this.#compare(asked, shown));
    });
  }

  get #name(): string {
    return this.fwStepUrl() || 'step';
  }

  /** The position that the URL asks for. */
  #asked(): number {
    const number = Math.floor(Number(this.#query().get(this.#name)));
    return number > 1 ? number - 1 : 0;
  }

  /** The position in the entry of the history before this one, if the wizard came from there. */
  #cameFrom(): number | undefined {
    const state = this.#location.getState();
    const from = state && typeof state === 'object' && 'fwFromStep' in state && state.fwFromStep;
    return typeof from === 'number' ? from : undefined;
  }

  #compare(asked: number, shown: number): void {
    const last = this.#last;
    this.#last = { asked, shown };
    if (asked === shown) return;
    if (asked !== last?.asked) this.#followUrl(asked, shown, !last);
    else if (shown !== last.shown) this.#followWizard(asked, shown);
  }

  #followUrl(asked: number, shown: number, isFirst: boolean): void {
    const { steps, form } = this.#report;
    const furthest = steps?.furthest(form()) ?? 0;
    // Going back is always allowed.
    const position = asked < shown ? asked : Math.min(asked, Math.max(furthest, shown));
    this.#last = { asked, shown: position };
    // A page that has just opened keeps its focus.
    if (isFirst) steps?.show(position);
    else if (position !== shown) steps?.open(position);
    if (position !== asked) this.#replace(position);
  }

  /**
   * The history holds one entry for each step on the way forward, also when a draft opens a later
   * step at once. So Back goes one step back.
   */
  #followWizard(asked: number, shown: number): void {
    const cameFrom = this.#cameFrom() ?? -1;
    if (shown < asked) return shown === cameFrom ? this.#location.back() : this.#replace(shown);
    // This entry had a later step, until a reload emptied the form. The entries before it still stand.
    if (asked <= cameFrom) this.#replace(Math.min(shown, cameFrom + 1));
    else void this.#navigate(asked + 1, { state: { fwFromStep: asked } });
  }

  #replace(position: number): void {
    void this.#navigate(position, { replaceUrl: true, state: { fwFromStep: this.#cameFrom() } });
  }

  async #navigate(position: number, extras: NavigationBehaviorOptions): Promise<void> {
    const url = this.#router.parseUrl(this.#router.url);
    if (position) url.queryParams[this.#name] = position + 1;
    else Reflect.deleteProperty(url.queryParams, this.#name);
    this.#isNavigating.set(true);
    try {
      await this.#router.navigateByUrl(url, extras);
      // If the wizard is at another step by now, the next comparison follows it there.
      if (this.#asked() === position) this.#last = { asked: position, shown: position };
    } finally {
      this.#isNavigating.set(false);
    }
  }
}
