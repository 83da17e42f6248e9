import { HttpClient, httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwComboboxField } from 'ngx-fieldwork/combobox';
import { FwGuard } from 'ngx-fieldwork/drafts';
import { FwFields, type FieldOption } from 'ngx-fieldwork/fields';
import { editRecord, FwRecordParts, type Mode } from 'ngx-fieldwork/records';
import { tap, type Observable } from 'rxjs';
import { productForm, type StoredProduct } from './product-form';

const ADDRESS = '/api/products/7';

const options = (...labels: string[]): FieldOption<string>[] =>
  labels.map((label) => ({ value: label, label }));

// For `fwGuard` to ask before a link is followed, the route needs
// `canDeactivate: [unsavedChangesGuard]`. For Back to work after a "stay", the router needs
// `withRouterConfig({ canceledNavigationResolution: 'computed' })`.
@Component({
  selector: 'app-record-page',
  imports: [ReactiveFormsModule, FwFields, FwRecordParts, FwComboboxField, FwGuard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './record-page.html',
})
export class RecordPage {
  readonly form = productForm();

  readonly #http = inject(HttpClient);
  readonly #product = httpResource<StoredProduct>(() => ADDRESS);
  protected readonly edit = editRecord(this.form, this.#product);
  protected readonly mode = signal<Mode>('edit');
  protected readonly colleagueHasSaved = signal(false);

  protected readonly categories = options('Chairs', 'Desks', 'Lamps');
  protected readonly sizes = options('S', 'M', 'L');
  protected readonly labels = options('New', 'Recycled');
  protected readonly warehouses = options('Oslo', 'Tromsø');

  /** Sends only what has changed. The server refuses it if it has a later revision. */
  protected readonly save = (): Observable<StoredProduct> => {
    const { manual, ...changes } = this.edit.changes();
    // JSON cannot carry a file, so only its name goes. To send the file, use `fw-upload-field`.
    const body = { ...changes, ...(manual !== undefined && { manual: manual?.name ?? null }) };
    const headers = { 'If-Match': `"${this.edit.value()?.revision}"` };
    this.colleagueHasSaved.set(false);
    return this.#http
      .patch<StoredProduct>(ADDRESS, body, { headers })
      .pipe(tap((saved) => this.#product.set(saved)));
  };

  protected reload(): void {
    this.#product.reload();
  }

  protected toggle(mode: Mode): void {
    this.mode.update((now) => (now === mode ? 'edit' : mode));
  }

  /** Changes the record on the server, and does not tell this page. */
  protected playColleague(): void {
    // A resource that has failed throws when its value is read.
    if (!this.#product.hasValue()) return;
    const { price, warehouse } = this.#product.value();
    const changes = {
      price: Number(price) + 50,
      warehouse: warehouse === 'Oslo' ? 'Tromsø' : 'Oslo',
    };
    this.#http.patch(ADDRESS, changes).subscribe(() => this.colleagueHasSaved.set(true));
  }
}
