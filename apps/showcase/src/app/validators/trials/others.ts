import { max, remote, schema, warn } from 'ngx-fieldwork/validators';
import * as z from 'zod/mini';
import { edit, fb, single, type Trials } from '../trial';

export const OTHERS: Trials = {
  warn: {
    form: () => fb.group({ amount: [0, warn(max(500))] }),
    ...single('amount', edit.number('Amount'), 900, 90),
  },
  remote: {
    form: () =>
      fb.group({
        username: [
          '',
          null,
          remote(async (name: string) => (name === 'ada' ? { noneOf: { actual: name } } : null)),
        ],
      }),
    ...single('username', edit.text('Username'), 'ada', 'ada1815'),
  },
  schema: {
    form: () =>
      fb.group({ channel: ['', schema(z.string().check(z.startsWith('#', 'Start with #')))] }),
    ...single('channel', edit.text('Channel'), 'forms', '#forms'),
  },
};
