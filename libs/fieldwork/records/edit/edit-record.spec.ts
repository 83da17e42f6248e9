import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { form } from '@angular/forms/signals';
import fc from 'fast-check';
import { apply } from 'json-merge-patch';
import { editRecord } from 'ngx-fieldwork/records';
import { enabledWhen, withRules } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { CUSTOMER, RECORD_FORMS, type Loose } from '../../test/record-form';

const [PEN, INK, PAD] = CUSTOMER['lines'];
const withLines = (...lines: Loose[]) => ({ ...CUSTOMER, version: 2, lines });
const items = (record: Loose | undefined) => record!['lines'].map(({ item }: Loose) => item);
const inContext = <T>(make: () => T) => TestBed.runInInjectionContext(make);

function frozen<T>(value: T): T {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

describe.each(RECORD_FORMS)('editRecord under $name', (engine) => {
  it('loads a record, and gives it back as it came', () => {
    const { edit, shown, dirty } = engine.edit(frozen(JSON.parse(JSON.stringify(CUSTOMER))));
    expect(edit.state()).toBe('ready');
    expect(shown()).toMatchObject({
      name: 'Acme',
      vip: false,
      address: { street: '', city: 'Oslo' },
    });
    expect(items(shown())).toEqual(['Pen', 'Ink', 'Pad']);
    expect(dirty()).toBe(false);
    expect(edit.value()).toStrictEqual(CUSTOMER);
    expect(edit.changes()).toStrictEqual({});
  });

  it('gives nested changes, whole lists with their other members, and null for what was emptied', () => {
    const { edit, set } = engine.edit();
    set('address.city', 'Bergen');
    set('price', null);
    set('lines.1.count', 5);
    expect(edit.changes()).toStrictEqual({
      price: null,
      address: { city: 'Bergen' },
      lines: [PEN, { ...INK, count: 5 }, PAD],
    });
    expect(edit.value()!['address']).toStrictEqual({ street: null, city: 'Bergen', geo: [59, 10] });
  });

  it.each([
    ['address.street', 'x', ''],
    ['price', 3, 2.75],
    ['born', '2031-03-02', '2031-03-01'],
    ['vip', true, false],
    ['tags', [], ['old']],
  ])('counts %s as no change once its edit is undone', (path, other, again) => {
    const { edit, set } = engine.edit();
    set(path, other);
    expect(edit.changes()).not.toEqual({});
    set(path, again);
    expect(edit.changes()).toStrictEqual({});
    expect(edit.value()).toStrictEqual(CUSTOMER);
  });

  it('keeps each row’s id through a move, a removal and an addition', () => {
    const { edit, move, remove, add } = engine.edit();
    move(0, 2);
    expect(edit.changes()).toStrictEqual({ lines: [INK, PAD, PEN] });
    move(2, 0);
    expect(edit.changes()).toStrictEqual({});
    remove(0);
    add({ item: 'Tape', count: null });
    expect(edit.changes()).toStrictEqual({ lines: [INK, PAD, { item: 'Tape', count: null }] });
  });

  it('leaves a null group and a missing list alone, until they are edited', () => {
    const { edit, set } = engine.edit({ id: 1, address: null });
    expect(edit.value()).toStrictEqual({ id: 1, address: null });
    set('address.city', 'Oslo');
    expect(edit.changes()).toStrictEqual({ address: { street: '', city: 'Oslo' } });
  });

  it.each([
    ['keep', { name: '' }, true],
    ['null', { name: null }, true],
    ['omit', { name: null }, false],
  ] as const)('trims, and treats emptied text as %s', (emptyText, changes, hasName) => {
    const { edit, set } = engine.edit(CUSTOMER, { emptyText, trim: true });
    set('name', '  ');
    set('address.city', ' Oslo ');
    expect(edit.changes()).toStrictEqual(changes);
    expect('name' in edit.value()!).toBe(hasName);
  });

  it('keeps what was entered before the record came', () => {
    const { edit, set, add, arrive } = engine.edit(null);
    set('name', 'Early');
    add({ item: 'Tape', count: 1 });
    expect(edit.state()).toBe('loading');
    expect(edit.value()).toBeUndefined();
    arrive(CUSTOMER);
    expect(edit.changes()).toStrictEqual({
      name: 'Early',
      lines: [PEN, INK, PAD, { item: 'Tape', count: 1 }],
    });
    expect(edit.conflicts()).toEqual([]);
  });

  it('returns to the latest version on a reset, rows and all', () => {
    const { edit, set, remove, move, reset, arrive, shown } = engine.edit();
    set('name', 'Mine');
    remove(0);
    move(0, 1);
    arrive({ ...CUSTOMER, name: 'Theirs' });
    reset();
    expect(shown()['name']).toBe('Theirs');
    expect(edit.value()).toStrictEqual({ ...CUSTOMER, name: 'Theirs' });
    expect(edit.conflicts()).toEqual([]);
  });

  it.each([
    ['id', {}],
    ['uuid', { key: 'uuid' }],
  ])('replaces the form with a record of another %s', (name, options) => {
    const { edit, set, arrive, shown } = engine.edit({ ...CUSTOMER, [name]: 0 }, options);
    set('address.street', 'Mine');
    const other = { id: 7, [name]: 8, name: 'Other', lines: [{ id: 1, item: 'Glue' }] };
    arrive(other);
    expect(edit.value()).toStrictEqual(other);
    expect(shown()).toMatchObject({
      price: null,
      address: { street: '', city: '' },
      lines: [{ item: 'Glue', count: null }],
    });
  });

  describe('with a newer version', () => {
    it('follows what was not edited, keeps edits, and lists what both changed', () => {
      const { edit, set, arrive, shown } = engine.edit();
      set('name', 'Mine');
      set('price', 3);
      set('address.street', 'Same');
      arrive({
        ...CUSTOMER,
        version: 2,
        name: 'Theirs',
        address: { street: 'Same', city: 'Bonn' },
      });
      expect(shown()).toMatchObject({ name: 'Mine', price: 3, address: { city: 'Bonn' } });
      expect(edit.conflicts()).toEqual([
        { path: 'name', base: 'Acme', mine: 'Mine', theirs: 'Theirs' },
      ]);
      edit.resolve(edit.conflicts()[0]!, 'mine');
      expect(edit.conflicts()).toEqual([]);
      expect(edit.changes()).toStrictEqual({ name: 'Mine', price: 3 });
      expect(edit.value()!['version']).toBe(2);
    });

    it('keeps a conflict through later versions, until one side gives way', () => {
      const { edit, set, arrive } = engine.edit();
      set('name', 'Mine');
      for (const version of [2, 3]) arrive({ ...CUSTOMER, version, name: 'Theirs' });
      expect(edit.conflicts()).toMatchObject([{ base: 'Acme', theirs: 'Theirs' }]);
      arrive({ ...CUSTOMER, version: 4 });
      expect(edit.conflicts()).toEqual([]);
    });

    it('matches rows by id, though both sides have added and one has moved them', () => {
      const { edit, set, add, arrive } = engine.edit();
      set('lines.0.count', 9);
      add({ item: 'Tape', count: 1 });
      arrive(withLines(PAD, { id: 4, item: 'Glue' }, { ...PEN, item: 'Biro' }));
      expect(edit.conflicts()).toEqual([]);
      expect(edit.value()!['lines']).toStrictEqual([
        PAD,
        { id: 4, item: 'Glue' },
        { ...PEN, item: 'Biro', count: 9 },
        { item: 'Tape', count: 1 },
      ]);
    });

    it.each([
      ['mine', [{ ...PEN, count: 9 }, PAD]],
      ['theirs', [{ ...INK, count: 8 }, PAD]],
    ] as const)(
      'asks about a row that one side edited and the other removed: %s',
      (side, lines) => {
        const { edit, set, remove, arrive } = engine.edit();
        set('lines.0.count', 9);
        remove(1);
        for (const version of [2, 3])
          arrive({ ...withLines({ ...INK, count: 8 }, { ...PAD }), version });
        expect(edit.conflicts()).toEqual([
          { path: 'lines.0', base: PEN, mine: { ...PEN, count: 9 }, theirs: undefined },
          { path: 'lines.0', base: INK, mine: undefined, theirs: { ...INK, count: 8 } },
        ]);
        for (const conflict of edit.conflicts()) edit.resolve(conflict, side);
        expect(edit.value()!['lines']).toStrictEqual(lines);
      },
    );

    it('asks about the order when both sides have moved rows', () => {
      const { edit, move, arrive } = engine.edit();
      move(0, 1);
      arrive(withLines(PAD, PEN, INK));
      expect(items(edit.value())).toEqual(['Ink', 'Pen', 'Pad']);
      edit.resolve(edit.conflicts()[0]!, 'theirs');
      expect(edit.changes()).toStrictEqual({});
    });

    it('never writes an edit into another row where rows have no ids', () => {
      const lines = [
        { item: 'Pen', count: 1 },
        { item: 'Ink', count: 1 },
        { item: 'Pad', count: 1 },
      ];
      const { edit, set, arrive } = engine.edit({ lines });
      set('lines.1.count', 5);
      arrive({ lines: lines.slice(1) });
      expect(edit.changes()).toStrictEqual({ lines: [{ item: 'Ink', count: 5 }, lines[2]] });
    });
  });

  describe('for any record and any edits', () => {
    const text = fc.constantFrom('', 'a', 'b', 'c');
    const count = fc.constantFrom(null, 0, 1, 2);
    const line = (id: number) =>
      fc.record(
        { id: fc.constant(id), item: fc.option(text), count, note: text },
        { requiredKeys: ['id'] },
      );
    const lines = fc.shuffledSubarray([1, 2, 3, 4]).chain((ids) => fc.tuple(...ids.map(line)));
    const record = fc
      .record(
        {
          name: fc.option(text),
          price: fc.oneof(count, fc.constant('2.50')),
          tags: fc.option(fc.subarray(['x', 'y'])),
          address: fc.option(
            fc.record({ street: text, city: fc.option(text), geo: count }, { requiredKeys: [] }),
          ),
          lines: fc.option(lines),
          other: fc.option(text),
        },
        { requiredKeys: [] },
      )
      .map((one): Loose => JSON.parse(JSON.stringify({ ...one, id: 7 })));
    const step = fc.oneof(
      fc.tuple(fc.constantFrom('name', 'address.street', 'address.city'), text),
      fc.tuple(fc.constant('price'), count),
      fc.tuple(fc.constant('tags'), fc.subarray(['x', 'y'])),
      fc.tuple(fc.constantFrom('add', 'remove', 'move', 'item', 'item'), fc.nat(20)),
    );
    const steps = fc.array(step, { maxLength: 6 });

    function edited(base: Loose, all: [string, unknown][], options = {}) {
      const page = engine.edit(base, options);
      for (const [turn, [what, value]] of all.entries()) {
        const { length } = page.shown()['lines'];
        const at = (value as number) % length;
        if (what === 'add') page.add({ item: `new ${turn}`, count: 1 });
        else if (!/remove|move|item/.test(what)) page.set(what, value);
        else if (length && what === 'remove') page.remove(at);
        else if (length && what === 'move') page.move(at, 0);
        else if (length) page.set(`lines.${at}.item`, `mine ${turn}`);
      }
      return page;
    }
    /** A merge patch cannot tell a null member from a missing one. */
    const json = (value: unknown) =>
      JSON.parse(JSON.stringify(value, (_, one) => one ?? undefined));

    it('changes() turn the record into value(), by another library', () => {
      const emptyText = fc.constantFrom('keep', 'null', 'omit');
      fc.assert(
        fc.property(record, steps, emptyText, (base, all, emptyText) => {
          const { edit } = edited(base, all, { emptyText });
          expect(json(apply(structuredClone(base), edit.changes()))).toEqual(json(edit.value()));
          if (!all.length) expect(edit.value()).toStrictEqual(base);
        }),
        { numRuns: 300 },
      );
    });

    /** Each value by its path, with rows by their id or their new text. */
    function facts(record: Loose): Map<string, unknown> {
      const { name, price, tags, address, lines, other } = record;
      const found: [string, unknown][] = Object.entries({
        name,
        price: price && +price,
        tags: tags?.join(),
        ...address,
        other,
      });
      for (const { id, item, count, note } of lines ?? []) {
        const row = `row ${id ?? item}`;
        found.push(
          [row, true],
          [`${row} item`, item],
          [`${row} count`, count],
          [`${row} note`, note],
        );
      }
      return new Map(found.filter(([, value]) => value != null && value !== ''));
    }

    it.each(['mine', 'theirs'] as const)(
      'a merge loses no side, and %s wins each conflict if chosen',
      (side) => {
        fc.assert(
          fc.property(record, steps, record, (base, all, theirs) => {
            const { edit, arrive } = edited(base, all);
            const [before, mine, other] = [facts(base), facts(edit.value()!), facts(theirs)];
            arrive(theirs);
            const hadConflicts = edit.conflicts().length > 0;
            for (const conflict of edit.conflicts()) edit.resolve(conflict, side);
            expect(edit.conflicts()).toEqual([]);

            const merged = facts(edit.value()!);
            const winners = hadConflicts ? [side === 'mine' ? mine : other] : [mine, other];
            for (const version of winners) {
              for (const path of new Set([...before.keys(), ...version.keys()])) {
                // A row that was removed has nothing more to say about its values.
                const row = /^(row .*) (item|count|note)$/.exec(path)?.[1];
                if (version.get(path) === before.get(path) || (row && !version.has(row))) continue;
                expect(merged.get(path), path).toBe(version.get(path));
              }
            }
          }),
          { numRuns: 500 },
        );
      },
    );
  });
});

describe('editRecord under Reactive Forms alone', () => {
  const control = <T>(value: T) => new FormControl(value, { nonNullable: true });

  it('keeps the form invalid until the record is there', () => {
    const [model, source] = [
      new FormGroup({ name: control('') }),
      signal<Loose | undefined>(undefined),
    ];
    editRecord(model, source, { injector: TestBed.inject(Injector) });
    expect(model.errors).toEqual({ fwLoading: true });
    source.set({ name: 'Acme' });
    TestBed.tick();
    expect(model.valid).toBe(true);
  });

  it('reads disabled controls, dates and a choice of No over null', () => {
    const due = new Date('2031-03-01T09:30Z');
    const model = new FormGroup({
      code: control(''),
      due: control<Date | null>(null),
      agrees: control<boolean | null>(null),
    });
    const edit = inContext(() =>
      editRecord(model, signal({ code: 'A', due: '2031-03-01T10:30+01:00', agrees: null })),
    );
    model.controls.code.disable();
    model.patchValue({ due, agrees: false });
    expect(edit.changes()).toStrictEqual({ agrees: false });
  });

  it.each([
    ['initial', { on: false }],
    ['empty', { on: false, rate: null }],
  ] as const)('sends the %s value of a control that is switched off', (sendWhenOff, changes) => {
    const model = withRules(
      new FormGroup({ on: control(false), rate: control<number | null>(null) }),
      (c) => [enabledWhen(c.rate, (read) => read(c.on), { sendWhenOff })],
    );
    const edit = inContext(() => editRecord(model, signal({ on: true, rate: 5 })));
    model.setValue({ rate: 6, on: false });
    expect(edit.changes()).toStrictEqual(changes);
  });

  it.each([
    [
      /rowArray/,
      () => editRecord(new FormGroup({ rows: new FormArray([]) }), signal({ rows: [1] })),
    ],
    [/toSignal/, () => editRecord(new FormGroup({}), { name: 'plain' } as never)],
  ])('names the cure %s', (cure, call) => expect(() => inContext(call)).toThrow(cure));
});

it('treats an option in a signal form as one value, also while its select is not drawn', () => {
  const source = signal({ tier: { id: 1, name: 'Silver', since: 2020 } });
  const model = inContext(() => form(signal({ tier: { id: 0, name: '' } })));
  const edit = inContext(() => editRecord(model, source));
  model.tier().value.set({ id: 2, name: 'Gold' });
  expect(edit.value()).toStrictEqual({ tier: { id: 2, name: 'Gold' } });
  source.set({ tier: { id: 3, name: 'Iron', since: 2021 } });
  TestBed.tick();
  expect(edit.conflicts().map(({ path }) => path)).toEqual(['tier']);
});
