import { ChangeDetectionStrategy, Component, inject, resource } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { controlState } from 'ngx-fieldwork';
import { FwComboboxField } from 'ngx-fieldwork/combobox';
import { FwSelectField } from 'ngx-fieldwork/fields';

const TOWNS: Record<string, string[]> = { France: ['Lyon', 'Paris'], Germany: ['Bonn', 'Kiel'] };
const PROJECTS = Array.from({ length: 200 }, (_, at) => ({
  value: at + 1,
  label: `Project ${at + 1}`,
}));

/** Stands for a request to a server. */
const slowly = <T>(answer: T): Promise<T> =>
  new Promise((resolve) => setTimeout(resolve, 400, answer));

@Component({
  selector: 'app-server-options-demo',
  imports: [ReactiveFormsModule, FwComboboxField, FwSelectField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-select-field label="Market" [options]="markets" [formControl]="form.controls.market" />
    <fw-select-field
      label="Branch"
      hint="The list for Spain fails to load"
      [options]="towns"
      [dependsOn]="form.controls.market"
      [formControl]="form.controls.town"
    />
    <fw-combobox-field
      label="Project"
      hint="Type “pro” and scroll, or a name that is new"
      [search]="search"
      [searchMore]="searchMore"
      [lookUp]="lookUp"
      [create]="create"
      [formControl]="form.controls.project"
    />
  `,
})
export class ServerOptionsDemo {
  readonly form = inject(NonNullableFormBuilder).group({
    market: 'Germany',
    town: 'Bonn' as string | null,
    project: 42,
  });

  readonly #projects = [...PROJECTS];

  protected readonly markets = ['France', 'Germany', 'Spain'];
  protected readonly towns = resource({
    params: controlState(this.form.controls.market).value,
    loader: async ({ params }) =>
      (await slowly(TOWNS[params ?? ''])) ?? Promise.reject(new Error('No list')),
  });

  protected readonly search = (query: string): Promise<typeof PROJECTS> =>
    this.searchMore(query, 0);
  protected readonly searchMore = (query: string, offset: number): Promise<typeof PROJECTS> => {
    const found = this.#projects.filter(({ label }) =>
      label.toLowerCase().includes(query.toLowerCase()),
    );
    return slowly(found.slice(offset, offset + 20));
  };
  protected readonly lookUp = (ids: number[]): Promise<typeof PROJECTS> =>
    slowly(this.#projects.filter(({ value }) => ids.includes(value)));
  protected readonly create = (label: string): Promise<{ value: number; label: string }> => {
    const project = { value: this.#projects.length + 1, label };
    this.#projects.push(project);
    return slowly(project);
  };
}
