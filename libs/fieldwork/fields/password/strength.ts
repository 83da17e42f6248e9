import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ErrorHandler,
  inject,
  input,
  signal,
  untracked,
  type Signal,
} from '@angular/core';

/**
 * Scores a password from 0, very weak, to 4, very strong.
 *
 * @example
 * const byLength: StrengthEstimator = ({ length }) => Math.min(4, Math.floor(length / 5));
 */
export type StrengthEstimator = (password: string) => number | PromiseLike<number>;

type Score = 0 | 1 | 2 | 3 | 4;

/** The score of the latest text, or null if there is none. Call it in an injection context. */
export function estimateStrength(
  text: () => string | null,
  estimator: () => StrengthEstimator | undefined,
): Signal<Score | null> {
  const errorHandler = inject(ErrorHandler);
  const score = signal<Score | null>(null);

  effect((onCleanup) => {
    const [password, estimate] = [text(), estimator()];
    if (!password || !estimate) return score.set(null);
    let wanted = true;
    onCleanup(() => (wanted = false));
    new Promise<number>((resolve) => resolve(untracked(() => estimate(password))))
      .catch((fault) => (errorHandler.handleError(fault), NaN))
      .then((value) => {
        if (wanted)
          score.set(isNaN(value) ? null : (Math.min(Math.max(Math.round(value), 0), 4) as Score));
      });
  });
  return score;
}

@Component({
  selector: 'fw-strength-meter',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-strength', '[attr.data-score]': 'score()' },
  // The words say it all, so the bar is only for the eye.
  template: `
    <span class="fw-strength-bar" aria-hidden="true"></span>
    <span aria-live="polite" [textContent]="text()"></span>
  `,
})
export class StrengthMeter {
  readonly score = input.required<Score | null>();
  readonly text = input.required<string>();
}
