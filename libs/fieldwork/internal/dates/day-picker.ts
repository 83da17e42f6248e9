import type { TextFor } from '../state/drawing';
import type { FormNode } from '../state/node';

/** What a date field tells the calendar that it opens. */
export interface DayRequest {
  readonly button: HTMLElement;
  readonly label: string;
  readonly locale: string;
  readonly text: TextFor;
  readonly node: FormNode | null;
  readonly day?: string;
  pick(day: string): void;
}

/** A directive on a date field provides it, to take the place of the browser's calendar. */
export abstract class DayPicker {
  abstract open(request: DayRequest): void;
}
