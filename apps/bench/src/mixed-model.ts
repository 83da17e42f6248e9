import { FormControl, FormGroup, Validators } from '@angular/forms';
import { NAMES } from './run';

const KINDS = ['text', 'select', 'date', 'checkbox', 'combobox'] as const;

export interface MixedField {
  readonly name: string;
  readonly kind: (typeof KINDS)[number];
  readonly control: FormControl;
}

export const CHOICES: string[] = Array.from({ length: 12 }, (_, at) => `Choice ${at}`);

/** The form that the three mixed pages share: five kinds of field in turn, all required. */
export function mixedModel(): { form: FormGroup; fields: MixedField[] } {
  const fields = NAMES.map((name, at): MixedField => {
    const kind = KINDS[at % KINDS.length] ?? 'text';
    const control =
      kind === 'checkbox'
        ? new FormControl(false, Validators.requiredTrue)
        : kind === 'text'
          ? new FormControl('', [Validators.required, Validators.minLength(3)])
          : new FormControl(null, Validators.required);
    return { name, kind, control };
  });
  const controls = Object.fromEntries(fields.map(({ name, control }) => [name, control]));
  return { form: new FormGroup(controls), fields };
}

/** The message of a field, as an app without a catalog would write it. */
export function messageOf({ name, control }: MixedField): string {
  if (!control.touched || control.valid) return '';
  return control.hasError('required')
    ? `${name} is required`
    : `${name} must be at least 3 characters`;
}

export function choicesFor(text: string | null): string[] {
  return CHOICES.filter((choice) => choice.toLowerCase().includes(text?.toLowerCase() ?? ''));
}
