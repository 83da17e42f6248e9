import type { Errors } from '../state/errors';

/** What a text field asks of a mask on its element. */
export abstract class TextMask {
  /** Changes when the mask does. Reactive. */
  abstract readonly fwMask: () => unknown;
  /** What a text means, or undefined while there is no mask. */
  abstract read(text: string): { value: string; errors?: Errors } | undefined;
  abstract write(value: string): string;
}
