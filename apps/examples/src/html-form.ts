import { inspect, type AnySchema, type Description } from '@kit/core';

type Attributes = Record<string, unknown>;

const INPUT_TYPES = new Map<unknown, string>([
  ...Object.entries({ email: 'email', url: 'url', isoDate: 'date', e164: 'tel', hexColor: 'color' }),
  ...Object.entries({ number: 'number', integer: 'number', date: 'date', file: 'file' }),
]);

/** Keys, titles and values are the user's text, and every one goes through here. */
function escape(text: unknown): string {
  const written = text instanceof Date ? text.toISOString().slice(0, 10) : String(text);
  return written.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function open(name: string, attributes: Attributes = {}): string {
  const given = Object.entries(attributes).filter(([, value]) => value != null && value !== false);
  return `<${name}${given.map(([key, value]) => (value === true ? ` ${key}` : ` ${key}="${escape(value)}"`)).join('')}>`;
}

/** What a value is before, between and after any conversions. */
function stages(part: Description): Description[] {
  return part.kind === 'conversion' ? [part.from, ...stages(part.to)] : [part];
}

function input(part: Description, name: string, required: boolean): string {
  const checks = stages(part).flatMap((stage) => stage.checks);
  const param = (check: string, key: string, type?: string): unknown =>
    checks.find(({ name, params }) => name === check && (!type || params.type === type))?.params[key];
  const { kind } = stages(part).at(-1)!;
  const type = INPUT_TYPES.get(param('format', 'format')) ?? INPUT_TYPES.get(kind) ?? 'text';
  const value = part.defaultIsFactory ? undefined : part.default;
  if (kind === 'boolean') return open('input', { name, type: 'checkbox', checked: value === true });
  return open('input', {
    name,
    type,
    required,
    value,
    accept: param('mime', 'types'),
    minlength: param('min', 'min', 'string'),
    maxlength: param('max', 'max', 'string'),
    min: param('min', 'min', 'number'),
    max: param('max', 'max', 'number'),
    step: kind === 'number' && 'any',
  });
}

function control(part: Description, name: string, required: boolean): string {
  const multiple = part.kind === 'array';
  const choice = multiple ? part.item : part;
  if (choice.kind !== 'enum' && choice.kind !== 'literal') return input(choice, name, required && !multiple);
  const options = [...(required || multiple ? [] : ['']), ...choice.values].map((value) => {
    const selected = [part.default].flat().includes(value);
    return `${open('option', { value: String(value), selected })}${escape(value)}</option>`;
  });
  return `${open('select', { name, multiple, required: required && !multiple })}${options.join('')}</select>`;
}

/** `above` holds the objects around this one, so that a recursive schema ends. */
function fields(object: Description<'object'>, prefix: string, needed: boolean, above: readonly unknown[]): string[] {
  return object.fields.flatMap(({ key, value }) => {
    const [name, title] = [prefix + key, escape(value.meta.title ?? key)];
    const required = needed && !value.optional && !value.nullable;
    const inner = stages(value.kind === 'array' ? value.item : value)[0]!;
    if (inner.kind !== 'object') {
      const hint = value.meta.description === undefined ? '' : ` <small>${escape(value.meta.description)}</small>`;
      return `<label>${title} ${control(value, name, required)}${hint}</label>`;
    }
    if (above.includes(inner)) return [];
    const path = value.kind === 'array' ? `${name}[0].` : `${name}.`;
    const lines = fields(inner, path, required && value.kind !== 'array', [...above, inner]);
    return [`<fieldset><legend>${title}</legend>`, ...lines, '</fieldset>'];
  });
}

/** An HTML form for an object schema of any flavour. `coerce(schema)` reads what it sends. */
export function renderForm(schema: AnySchema): string {
  const root = stages(inspect(schema))[0]!;
  if (root.kind !== 'object') throw new TypeError(`A form needs an object schema, not ${root.kind}`);
  const form = open('form', { method: 'post', enctype: 'multipart/form-data' });
  return [form, ...fields(root, '', true, [root]), '<button>Send</button>', '</form>'].join('\n');
}
