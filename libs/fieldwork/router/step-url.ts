import { Location } from '@angular/common';
import { afterRenderEffect, Directive, inject, input, untracked } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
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

  constructor() {
    afterRenderEffect(() => {
      const number = Math.floor(Number(this.#query().get(this.#name)));
      const asked = number > 1 ? number - 1 : 0;
      const shown = this.#report.steps?.position() ?? 0;
      untracked(() => this.#compare(asked, shown));
    });
  }

  get #name(): string {
    return this.fwStepUrl() || 'step';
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
    if (position !== asked) this.#navigate(position, { replaceUrl: true });
  }

  /** The history holds the way forward, so that Back never leads to a later step. */
  #followWizard(asked: number, shown: number): void {
    const cameFrom: unknown = Object(this.#location.getState()).fwFromStep;
    if (shown === cameFrom) this.#location.back();
    else if (shown < asked) this.#navigate(shown, { replaceUrl: true });
    else this.#navigate(shown, { state: { fwFromStep: asked } });
  }

  #navigate(position: number, extras: { replaceUrl?: boolean; state?: object }): void {
    const url = this.#router.parseUrl(this.#router.url);
    if (position) url.queryParams[this.#name] = position + 1;
    else Reflect.deleteProperty(url.queryParams, this.#name);
    void this.#router.navigateByUrl(url, extras);
  }
}
