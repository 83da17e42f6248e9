import { nearestSteps, withoutDust, type FormNode } from 'ngx-fieldwork/internal';

/** The values that a slider offers. Both ends are on a step. */
export interface Track {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** What the validators allow, narrowed by what the template asks for. Reactive. */
export function trackOf(node: FormNode | null, asked: Partial<Track>, percent: boolean): Track {
  const tightest = (side: 'min' | 'max'): number | undefined => {
    const limits = [node?.constraint(side), asked[side]].map((one) => Number(one ?? NaN));
    const known = limits.filter(Number.isFinite);
    return known.length ? (side === 'min' ? Math.max : Math.min)(...known) : undefined;
  };
  const usual = percent ? 1 : 100;
  const [low, high] = [tightest('min'), tightest('max')];
  const min = low ?? (high === undefined || high > 0 ? 0 : high - usual);
  const max = Math.max(min, high ?? (min < usual ? usual : min + usual));

  const rule = node?.constraint('step');
  const integer = node?.constraint('integer');
  const fine = !integer && (percent || max - min <= 1);
  const step = rule?.size ?? (asked.step && asked.step > 0 ? asked.step : fine ? 0.01 : 1);
  // A native range counts its steps from its least value, and a validator from its own.
  const from = rule?.from ?? (integer ? Math.ceil(min) : min);
  const first = nearestSteps(min, step, from)[1];
  return { min: first, max: Math.max(first, nearestSteps(max, step, from)[0]), step };
}

/** Where the thumb rests for a value: on the nearest step, or at the start if there is none. */
export function restingPlace({ min, max, step }: Track, value: number | undefined): number {
  if (value === undefined) return min;
  const within = Math.min(Math.max(withoutDust(value), min), max);
  const [below, above] = nearestSteps(within, step, min);
  return within - below < above - within ? below : above;
}
