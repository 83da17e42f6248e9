import { expect, it } from 'vitest';
import { run } from '../test/run';

// tools/check-form.mjs compiles, lints and runs what is generated.

const PET = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string', maxLength: 30 } },
};
const FILES = ['form.ts', 'editor.html', 'editor.ts', 'editor.spec.ts'];

it.each([
  ['an Angular app', { 'src/app/app.ts': '' }, {}, 'src/app/pet-owner/'],
  ['an Nx workspace', { 'nx.json': '{}' }, { path: 'libs/pets/src' }, 'libs/pets/src/pet-owner/'],
])('writes its files into %s', async (_, given, options, folder) => {
  const { files, log } = await run(
    'form',
    { ...given, 'pet.json': JSON.stringify(PET) },
    { name: 'PetOwner', schema: 'pet.json', ...options },
  );
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(FILES.map((file) => `${folder}pet-owner-${file}`)),
  );
  expect(files[`${folder}pet-owner-form.ts`]).toContain("name: ['', [required(), maxLength(30)]]");
  expect(log).toBe('');
});

it('follows a pointer, and references to other files, also in UTF-16', async () => {
  const { files } = await run(
    'form',
    {
      'api/main.yaml':
        'openapi: 3.1.0\ncomponents:\n  schemas:\n    Pet:\n      $ref: ./parts/pet.json\n',
      'api/parts/pet.json': Buffer.from(
        `\ufeff${JSON.stringify({ properties: { name: { $ref: '../name.yml' } } })}`,
        'utf16le',
      ),
      'api/name.yml': 'type: string\r\nformat: email\r\n',
    },
    { name: 'pet', schema: 'api/main.yaml#/components/schemas/Pet' },
  );
  expect(files['pet/pet-form.ts']).toContain("name: ['', [email(), ");
});

it('lists what it could not carry over, in the report and in the model', async () => {
  const properties = {
    ...PET.properties,
    boss: { $ref: '#' },
    id: { type: 'integer', readOnly: true },
  };
  const schema = JSON.stringify({ ...PET, properties, if: { required: ['name'] }, then: {} });
  const { files, log } = await run(
    'form',
    { 'pet.json': schema },
    { name: 'pet', schema: 'pet.json' },
  );
  for (const note of [
    '"if" is not carried over',
    'boss: has no field, as it contains itself',
    'id: has no field, as it is read-only',
  ]) {
    expect(log).toContain(note);
    expect(files['pet/pet-form.ts']).toContain(note);
  }
});

it.each([
  ['missing.json', 'is no file in this workspace'],
  ['https://example.com/api.json', 'Save the schema there'],
  ['broken.yaml', 'broken.yaml cannot be read'],
  ['api.json', 'such as #/components/schemas/Pet'],
  ['api.json#/components/schemas/Cat', 'leads to nothing'],
])('says what is wrong with %s', async (schema, message) => {
  const given = {
    'broken.yaml': 'a: [',
    'api.json': JSON.stringify({ openapi: '3.0.0', components: { schemas: { Pet: PET } } }),
  };
  await expect(run('form', given, { name: 'pet', schema })).rejects.toThrow(message);
});
