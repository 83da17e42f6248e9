import { FormControl, FormGroup, Validators } from '@angular/forms';
import { byName, GROUPS } from './run';

export interface Model {
  form: FormGroup;
  fields: { name: string; control: FormControl<string> }[];
}

/** The reactive form that the hand-written, Fieldwork and Material pages share. */
export function model(): Model {
  const validators = [Validators.required, Validators.minLength(3)];
  const groups = GROUPS.map((names) =>
    byName(names, () => new FormControl('', { nonNullable: true, validators })),
  );
  const parts = groups.map((controls) => new FormGroup(controls));
  return {
    form: parts.length > 1 ? new FormGroup({ ...parts } as object) : (parts[0] as FormGroup),
    fields: groups.flatMap((controls) =>
      Object.entries(controls).map(([name, control]) => ({ name, control })),
    ),
  };
}
