import {
  eachItem,
  email,
  fileType,
  maxFileSize,
  maxItems,
  minItems,
  unique,
} from 'ngx-fieldwork/validators';
import { edit, fb, single, type Trials } from '../trial';

const file = (name: string, bytes: number): File => new File([new Uint8Array(bytes)], name);

export const LISTS: Trials = {
  minItems: {
    form: () => fb.group({ topics: fb.control<string[]>([], minItems(2)) }),
    ...single('topics', edit.tags('Topics'), ['Forms'], ['Forms', 'Signals']),
  },
  maxItems: {
    form: () => fb.group({ topics: fb.control<string[]>([], maxItems(2)) }),
    ...single('topics', edit.tags('Topics'), ['Forms', 'Signals', 'Testing'], ['Forms']),
  },
  eachItem: {
    form: () => fb.group({ guests: fb.control<string[]>([], eachItem(email())) }),
    ...single('guests', edit.tags('Guests'), ['ada@example.com', 'bob'], ['ada@example.com']),
  },
  unique: {
    form: () => fb.group({ seats: fb.array(['', ''], unique()) }),
    fields: { 'seats.0': edit.text('First seat'), 'seats.1': edit.text('Second seat') },
    fails: { seats: ['12A', '12A'] },
    passes: { seats: ['12A', '12B'] },
  },
  maxFileSize: {
    form: () => fb.group({ notes: fb.control<File[]>([], maxFileSize(2000)) }),
    ...single('notes', edit.files('Notes'), [file('long.txt', 5000)], [file('short.txt', 500)]),
  },
  fileType: {
    form: () => fb.group({ receipts: fb.control<File[]>([], fileType(['.pdf'])) }),
    ...single(
      'receipts',
      edit.files('Receipts'),
      [file('receipt.txt', 500)],
      [file('receipt.pdf', 500)],
    ),
  },
};
