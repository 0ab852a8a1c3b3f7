import ts from 'typescript';
import type { Release } from '../read/release.js';
import { optionsOf, rewriteMessage } from './messages.js';
import { Unmovable, type Scope } from './scope.js';

interface Format {
  readonly name: string;
  readonly options?: readonly string[];
  /** For a format that Kit lacks, or reads otherwise, and that a short pattern says exactly. */
  readonly pattern?: string;
  readonly then?: string;
  readonly differs?: string | undefined;
  readonly rarely?: string | undefined;
}

function dateTime(scope: Scope, { major }: Release, isOn: (option: string) => boolean): Format {
  const rarely = `Kit's isoDateTime() takes a leap second and a small "t", and needs seconds before a zone${major === 3 ? ' and a colon in an offset' : ''}`;
  if (isOn('local')) {
    const differs = isOn('offset') ? undefined : "Kit's isoDateTime() also takes an offset such as +02:00";
    return { name: 'isoDateTime', options: [`offset: ${scope.quote('optional')}`], differs, rarely };
  }
  return { name: 'isoDateTime', rarely, ...(!isOn('offset') && { then: `endsWith(${scope.quote('Z')})` }) };
}

function formatOf(
  scope: Scope,
  name: string,
  release: Release,
  options: ReadonlyMap<string, ts.Expression>,
): Format | undefined {
  const isOld = release.major === 3;
  const read = (option: string): unknown => {
    const value = options.has(option) ? scope.names.constantOf(options.get(option)) : false;
    if (value === undefined) throw new Unmovable(`its option "${option}" is not written out`);
    return value;
  };
  const version =
    /^uuidv(\d)$/.exec(name)?.[1] ??
    (typeof read('version') === 'string' ? String(read('version')).slice(1) : undefined);
  switch (name) {
    case 'email':
      return {
        name,
        differs:
          "Kit's email() takes a=b@x.com and digits in a top-level domain, and refuses a@x-.com and a name of over 64 characters",
      };
    case 'url':
      return {
        name,
        differs: "Kit's url() refuses spaces, javascript:, data: and a URL without //, such as mailto:a@b.c",
      };
    case 'httpUrl':
      return { name, rarely: "Kit's httpUrl() refuses spaces, and trims nothing" };
    case 'guid':
      return { name: 'uuid' };
    case 'uuid':
    case 'uuidv4':
    case 'uuidv6':
    case 'uuidv7':
      if (version) return { name: 'uuid', options: [`version: ${version}`] };
      return {
        name,
        differs: isOld ? undefined : "Kit's uuid() checks the version and the variant only if it is given { version }",
      };
    case 'cuid':
      return { name, differs: "Kit's cuid() needs exactly 25 small letters and digits" };
    case 'cuid2':
      return { name, differs: "Kit's cuid2() needs a letter first, and 2 to 32 characters" };
    case 'ulid':
      return { name, rarely: "Kit's ulid() needs 0 to 7 first, as only the latest zod does" };
    case 'nanoid':
    case 'ipv4':
    case 'base64':
    case 'e164':
      return { name };
    case 'ip':
    case 'ipv6':
    case 'cidr':
    case 'jwt':
    case 'hostname':
    case 'mac':
    case 'creditCard':
      if (name === 'cidr' && version) throw new Unmovable("Kit's cidr() has no version");
      return {
        name: version ? `ipv${version}` : name,
        rarely: version === '4' ? undefined : `Kit's ${name}() differs from zod's on unusual text`,
      };
    case 'date':
      return { name: 'isoDate' };
    case 'time':
      return { name: 'isoTime', options: [`offset: ${scope.quote('none')}`] };
    case 'datetime':
      return dateTime(scope, release, (option) => read(option) === true);
    case 'duration':
      return {
        name: 'isoDuration',
        rarely: `Kit's isoDuration() refuses a decimal comma${isOld ? ', signs, and weeks beside other units' : ''}`,
      };
    case 'hex':
      return { name: 'regex', pattern: '/^[\\da-f]*$/i' };
    case 'lowercase':
      return { name: 'regex', pattern: '/^[^A-Z]*$/' };
    case 'uppercase':
      return { name: 'regex', pattern: '/^[^a-z]*$/' };
    default:
      return undefined;
  }
}

const OPTIONS: Record<string, string[]> = {
  datetime: ['offset', 'local'],
  uuid: ['version'],
  ip: ['version'],
  cidr: ['version'],
};

/** Rewrites a format of text, if the call is one. `start` is what comes before it, where it starts a chain. */
export function rewriteFormat(
  scope: Scope,
  call: ts.CallExpression,
  name: string,
  release: Release,
  start = '',
): boolean {
  if (!formatOf(scope, name, release, new Map())) return false;
  const [argument] = call.arguments;
  const expected = OPTIONS[name] ?? [];
  const format = formatOf(scope, name, release, optionsOf(scope, argument, expected))!;
  if (argument && expected.length && !ts.isObjectLiteralExpression(scope.names.definitionOf(argument))) {
    const type = scope.names.checker.getTypeAtLocation(argument);
    if (expected.some((option) => type.getProperty(option))) throw new Unmovable('its options are not written out');
  }
  scope.rename(call, start + format.name);
  rewriteMessage(scope, call, 0, expected, format.options);
  if (format.pattern) scope.edits.insert(call.arguments.pos, format.pattern + (argument ? ', ' : ''));
  if (format.then) scope.append(call, format.then);
  if (format.differs) scope.list(call, format.differs);
  if (format.rarely) scope.list(call, format.rarely, 'rare');
  return true;
}
