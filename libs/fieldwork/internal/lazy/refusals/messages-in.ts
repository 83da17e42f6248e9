import { isCode, isPlain, membersOf } from './values';
import { isReadable, parsed } from './answer';
import { loosely, partAt, partNamed, textsIn, type Part } from './paths';

// What servers call the members of an answer. Names are compared as `loosely` gives them.

/** Members whose text is a message, the best first. */
const MESSAGE: RegExp[] = [
  /^detail$/,
  /^(default|error)?(message|msg)$/,
  /^((error)?description|reason|title|text)$/,
  /^error$/,
];

/** Members that say which field a message is about. */
const PLACE =
  /^((field|property|instance|data)?(name|path)|fields?|property|pointer|source|loc|param(eter)?|attr(ibute)?|target|key|members|extensions|location)$/;

/** Members that hold nothing but errors. */
const ERRORS =
  /(errors|violations|^(issues|constraints|modelstate|invalidparams|validationmessages|all))$/;

/** Members that may hold errors, among other things. */
const DETAILS = /^(error|details?|messages?|fields|children|inner|validation)$/;

/** Members that are never for people: what was sent, and the server's own affairs. */
const PRIVATE =
  /(value|trace|stack)$|^(input|body|target|original|arguments|codes|context|exception)$/;

/** Text for programmers: an error page, a stack trace, or data. */
const TECHNICAL =
  /<(!doctype|\?xml|\/(html|body|h\d|pre)>)|\sat [a-z]\w*\.[\w.$]+\(|\n\s+at |^(traceback|stack trace|goroutine )|\w\.\w+exception\b|rejected value \[|^\s*[[{]\s*["{]/im;

/** What tells a person nothing: the name of a status, or a code such as `invalid_grant`. */
const HOLLOW =
  /^(\d+\W+)?(bad ?request|unauthorized|forbidden|(page )?not (found|acceptable)|conflict|gone|method not allowed|(payload|content|request entity) too large|too many requests|request timeout|(unprocessable|unsupported media) \w+|(precondition|expectation|length|payment) ?(failed|required)|\w*error|fail\w*|[\w$-]*([\d_]|[.:/@]\w)[!-~]*)\s*$/i;

export type PathMessage = [path: string, message: string];
type Member = [key: string, value: unknown];

/**
 * What a value stands among, which says how far its text is believed. Among errors, any text is a
 * message. Among details, only that under a field's name is. Other data may be a record, so there a
 * message must be plainly one, and name its field.
 */
type Among = 'errors' | 'details' | 'data';

const LONGEST_MESSAGE = 2000;

/**
 * The messages in a body of any shape. An object is one of three things:
 * - a message, if it has a message member and a place. Nothing else in it shows;
 * - an envelope, whose sentence gives way to any errors inside it;
 * - a map of messages by path.
 *
 * Without a `form`, every name in a map is taken for a field.
 */
export function messagesIn(body: unknown, among: Among, form?: Part): PathMessage[] {
  const sent = textsIn(form);
  const fieldAt = (path: string): Part | undefined => {
    const part = partAt(form, path);
    return part === form ? undefined : part;
  };
  /** A list or an object under such a field cannot be its value. */
  const holdsScalar = (path: string): boolean => !!fieldAt(path) && !isPlain(fieldAt(path)?.value);

  /** `row` is the path that an item of a list has if it stands for a row. */
  function read(value: unknown, path: string, among: Among, row = path): PathMessage[] {
    if (Array.isArray(value)) {
      const inList = among === 'data' && holdsScalar(path) ? 'details' : among;
      return value.flatMap((item, index) => read(item, path, inList, join(path, index)));
    }
    if (value && typeof value === 'object') return readObject(value, path, among, row);
    if (among === 'data' || !isForPeople(value)) return [];
    const field = fieldAt(path);
    const isEcho = (field ? textsIn(field) : sent).has(loosely(value));
    const isHollow = HOLLOW.test(value) ? path || among !== 'errors' : isCode(value);
    return isEcho || (form && !field && isHollow) ? [] : [[path, value]];
  }

  function readObject(object: object, path: string, among: Among, row: string): PathMessage[] {
    const members = Object.entries(object).map(withIssuesParsed);
    const isItem = row !== path;
    const isField = (key: string): boolean =>
      form ? !!partNamed(partAt(form, row), key) : !isItem;
    const marked = hasEnvelopeMarks(members, isField);
    const place = members
      .filter(([key]) => PLACE.test(loosely(key)) && !isField(key))
      // An envelope's `path` is the address that was asked for, and a bare `location` is no field.
      .filter(([key, value]) => !(marked && key === 'path' && isText(value) && value[0] === '/'))
      .filter(([key, value]) => key !== 'location' || value !== 'body')
      .flatMap(([, value]) => pathIn(value) || [])
      .flatMap((named) => (form ? [join(path, named), named].filter(fieldAt) : named))[0];

    // A form may have a field called `message`. That name is the server's own where the object is
    // plainly no map, or where it is all that a failed request says.
    const isLone = !path && among !== 'errors' && members.filter(([k]) => isField(k)).length < 2;
    const isServers = (key: string): boolean =>
      !isField(key) || marked || !!place || (isLone && DETAILS.test(key));
    const texts = MESSAGE.flatMap((names) =>
      members.filter(([key, text]) => names.test(loosely(key)) && isText(text) && isServers(key)),
    );

    // Beside a field's own message, a `description` is about one more field, which the form lacks.
    const isWeak = ([key]: Member): boolean => among === 'errors' || !DETAILS.test(key);
    const namesField = members.some(([key]) => !isServers(key) && key !== 'name');
    if (!marked && !place && (!texts.length || (namesField && texts.every(isWeak)))) {
      const isRow = isItem && (!form || Array.isArray(partAt(form, path)?.value));
      return readMap(members, isRow ? row : path, isItem && !isRow ? doubt(among) : among);
    }
    const at = place ?? path;
    const isPlaced =
      !!place || (among === 'data' ? holdsScalar(path) : !!(form ? fieldAt(path) : path));
    const isMeant = ([key, text]: Member): boolean =>
      isPlaced ||
      (among === 'errors' && (isItem || key === 'title')) ||
      (among !== 'data' && !HOLLOW.test(text as string));
    const text = texts.find((member) => isForPeople(member[1]) && isMeant(member))?.[1];
    const sentence: PathMessage[] = text ? [[at, text as string]] : [];
    if (isPlaced && texts.length) return sentence;

    const inside = members.flatMap(([key, value]) => {
      const name = loosely(key);
      if (isServers(key) && ERRORS.test(name)) return read(value, at, 'errors');
      if (isServers(key) && isText(value)) return [];
      if (isServers(key) && DETAILS.test(name)) return read(value, at, doubt(among));
      if (!isField(key)) return PRIVATE.test(name) ? [] : read(value, at, 'data');
      return read(value, join(path, key), among === 'errors' && !texts.length ? among : 'data');
    });
    return inside.length ? inside : sentence;
  }

  function readMap(members: Member[], path: string, among: Among): PathMessage[] {
    // Beside a list of errors, other names are the server's own.
    const amongRest = members.some(([key]) => key === 'errors') ? doubt(among) : among;
    return members.flatMap(([key, value]) => {
      const [name, at] = [loosely(key), join(path, key)];
      const field = fieldAt(at);
      if (!form || (field && field !== fieldAt(path)))
        return read(value, at, among === 'data' ? among : 'errors');
      if (ERRORS.test(name)) return read(value, path, 'errors');
      if (DETAILS.test(name) && !isText(value)) return read(value, path, doubt(among));
      // Among errors, `body` or `total_value` is a field that the form lacks, unless it holds data.
      const isMessage = among === 'errors' && !holdsScalar(path) && [value].flat().every(isText);
      const isStray = isText(value) && amongRest !== 'errors';
      return isStray || (PRIVATE.test(name) && !isMessage) ? [] : read(value, at, amongRest);
    });
  }

  return read(body, '', among);
}

/** As JSON, an error of Zod 4 has its issues as JSON text in `message`. */
function withIssuesParsed([key, value]: Member): Member {
  const issues = key === 'message' && parsed(value);
  return issues !== value && Array.isArray(issues) && isReadable(issues)
    ? ['issues', issues]
    : [key, value];
}

/** Whether an object has what no map of messages has: a status, a URI or a structure of errors. */
function hasEnvelopeMarks(members: Member[], isField: (key: string) => boolean): boolean {
  const { status, statusCode, code, success, error, type, instance, errors, message } =
    Object.fromEntries(members);
  return (
    [status, statusCode, code].some((value) => typeof value === 'number') ||
    success === false ||
    error === true ||
    [type, instance].some((value) => isForPeople(value) && /^\S*[:/]\S+$/.test(value)) ||
    members.some(
      ([key, value]) =>
        (key === 'errors' || (ERRORS.test(loosely(key)) && !isField(key))) &&
        [value].flat().some((one) => !!one && typeof one === 'object'),
    ) ||
    (!!errors && isText(message) && !isField('errors'))
  );
}

/** The path that a member names: as text, as a list of steps, or as a JSON:API `source`. */
function pathIn(value: unknown): string {
  const { pointer, parameter, field } = membersOf(value);
  const named = pointer ?? parameter ?? field ?? value;
  return [named]
    .flat()
    .map((step) => (Array.isArray(named) && membersOf(step)['key']) || step)
    .filter((step) => isText(step) || typeof step === 'number')
    .join('.');
}

function doubt(among: Among): Among {
  return among === 'errors' ? 'details' : among;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && !!value.trim();
}

function isForPeople(value: unknown): value is string {
  return isText(value) && value.length <= LONGEST_MESSAGE && !TECHNICAL.test(value);
}

function join(path: string, step: string | number): string {
  return path ? `${path}.${step}` : `${step}`;
}
