import { HttpErrorResponse, HttpResponse, type HttpInterceptorFn } from '@angular/common/http';
import { of, throwError } from 'rxjs';
import type { StoredProduct } from './product-form';

/** As a server hands it out: decimals as text, a day as a moment, and choices no longer on offer. */
const STORED: StoredProduct = JSON.parse(`{
  "id": 7,
  "revision": 0,
  "price": "1249.500",
  "launch": "2030-07-09T00:00:00",
  "cutOff": "14:15:00.0000000",
  "category": "Discontinued",
  "size": "XXL",
  "labels": ["New", "Clearance"],
  "warehouse": "Bergen",
  "onSale": 1,
  "discount": 0.30000000000000004,
  "manual": "manual-v2.pdf",
  "stock": null,
  "counted": ""
}`);

/** Stands in for a server that takes a PATCH, and refuses one that was made for an older revision. */
export function fakeProductApi(): HttpInterceptorFn {
  let product = STORED;
  return (request, next) => {
    if (request.url !== '/api/products/7') return next(request);
    if (request.method === 'PATCH') {
      const expected = request.headers.get('If-Match');
      if (expected && expected !== `"${product.revision}"`)
        return throwError(() => new HttpErrorResponse({ status: 412 }));
      product = { ...product, ...(request.body as object), revision: product.revision + 1 };
    }
    return of(new HttpResponse({ body: product }));
  };
}
