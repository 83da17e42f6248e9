import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwComboboxField, type OptionSearch } from 'ngx-fieldwork/combobox';
import { required } from 'ngx-fieldwork/validators';
import { map, timer } from 'rxjs';

@Component({
  selector: 'app-combobox-demo',
  imports: [ReactiveFormsModule, FwComboboxField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-combobox-field
      label="City"
      hint="Accents do not matter: try lodz"
      [options]="cities"
      [formControl]="form.controls.city"
    />
    <fw-combobox-field
      label="Lockers"
      multiple
      hint="There are 10,000"
      [options]="lockers"
      [formControl]="form.controls.lockers"
    />
    <fw-combobox-field
      label="Destination"
      hint="Asks a slow server. Type “fail” to break it"
      [search]="search"
      [formControl]="form.controls.destination"
    />
  `,
})
export class ComboboxDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    city: ['', required()],
    lockers: this.fb.control([7, 42]),
    destination: '',
  });

  protected readonly cities = [
    'Bogotá',
    'İzmir',
    'Łódź',
    'Malmö',
    'Montréal',
    'Oslo',
    'São Paulo',
    'Zürich',
  ].map((label) => ({ value: label, label }));
  protected readonly lockers = Array.from({ length: 10_000 }, (_, value) => ({
    value,
    label: `Locker ${value}`,
  }));
  protected readonly search: OptionSearch<string> = (query) =>
    timer(600).pipe(
      map(() => {
        if (query === 'fail') throw new Error('The server is down');
        return this.cities.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
      }),
    );
}
