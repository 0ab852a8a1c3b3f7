import { Session, type Runtime } from 'node:inspector';

// JavaScript cannot say what a function has captured, but the inspector of this process can. No port is opened.

type Variables = Readonly<Record<string, unknown>>;

/** A function that has source text. */
export interface Closure {
  /** The address of its file. */
  readonly url: string;
  /** The same for all closures of one piece of text. */
  readonly place: string;
  /** The variables of the functions around it, innermost first. */
  readonly locals: readonly Variables[];
  /** The variables of its module. */
  readonly module: readonly Variables[];
}

/** What `bind` was given. */
export interface Binding {
  readonly target: unknown;
  readonly values: readonly unknown[];
}

interface Scope {
  readonly description: string;
  readonly object: Variables;
}

class Inspector {
  private readonly session = new Session();
  /** Values pass between this program and the inspector through this object. */
  private readonly box: { value?: unknown } = {};
  private readonly boxId: string | undefined;
  private readonly urls = new Map<string, string>();

  constructor() {
    this.session.connect();
    this.session.on('Debugger.scriptParsed', ({ params }) => this.urls.set(params.scriptId, params.url));
    const key = 'kit.compiler.box';
    Reflect.set(globalThis, key, this.box);
    this.boxId = this.ask<{ result: Runtime.RemoteObject }>('Runtime.evaluate', {
      expression: `globalThis["${key}"]`,
    }).result.objectId;
    Reflect.deleteProperty(globalThis, key);
  }

  /** The engine's own properties of a value, such as `[[Scopes]]`. */
  internals(value: object): Map<string, Runtime.RemoteObject> {
    this.ask('Runtime.releaseObjectGroup', { objectGroup: 'kit' });
    this.box.value = value;
    const { objectId } = this.onBox('function () { return this.value; }');
    const { internalProperties = [] } = this.ask<Runtime.GetPropertiesReturnType>('Runtime.getProperties', {
      objectId,
      ownProperties: true,
    });
    return new Map(internalProperties.map(({ name, value: remote }) => [name, remote!]));
  }

  /** The value that the inspector describes. */
  fetch({ objectId, value, unserializableValue }: Runtime.RemoteObject): unknown {
    this.onBox('function (value) { this.value = value; }', { objectId, value: value as unknown, unserializableValue });
    return this.box.value;
  }

  urlOf(scriptId: string): string {
    if (!this.urls.has(scriptId)) {
      // A debugger that starts is told of every script there is.
      this.ask('Debugger.enable');
      this.ask('Debugger.disable');
    }
    return this.urls.get(scriptId) ?? '';
  }

  private onBox(functionDeclaration: string, ...values: object[]): Runtime.RemoteObject {
    const call = { objectId: this.boxId, functionDeclaration, arguments: values, objectGroup: 'kit' };
    return this.ask<{ result: Runtime.RemoteObject }>('Runtime.callFunctionOn', call).result;
  }

  /** A session on its own thread answers at once. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the method decides the answer's type
  private ask<Answer>(method: string, params: object = {}): Answer {
    const reply: { error?: Error | null; answer?: unknown } = {};
    this.session.post(method, params, (error, answer) => Object.assign(reply, { error, answer }));
    if (reply.error) throw reply.error;
    return reply.answer as Answer;
  }
}

let inspector: Inspector | undefined;

const known = new WeakMap<object, Closure | Binding | undefined>();

function look(subject: object): Closure | Binding | undefined {
  const own = (inspector ??= new Inspector());
  const internals = own.internals(subject);
  const fetch = (name: string): unknown => own.fetch(internals.get(name)!);
  if (internals.has('[[TargetFunction]]'))
    return {
      target: fetch('[[TargetFunction]]'),
      values: [fetch('[[BoundThis]]'), ...(fetch('[[BoundArgs]]') as unknown[])],
    };
  const location = internals.get('[[FunctionLocation]]')?.value as { scriptId: string } | undefined;
  if (!location || !internals.has('[[Scopes]]')) return undefined;
  const scopes = Array.from(fetch('[[Scopes]]') as ArrayLike<Scope>).filter(
    ({ description }) => description !== 'Global' && description !== 'Script',
  );
  // A loader that is not Node's own puts a module in a function, and perhaps in a block as well.
  const wrapped = scopes.at(-1)?.description !== 'Module' && scopes.at(-2)?.description === 'Block';
  const variables = scopes.map(({ object }) => object);
  const module = variables.splice(wrapped ? -2 : -1);
  return { url: own.urlOf(location.scriptId), place: JSON.stringify(location), locals: variables, module };
}

/** What a function is made of. One that is built into the runtime gives nothing. */
export function insideOf(subject: object): Closure | Binding | undefined {
  if (!known.has(subject)) known.set(subject, look(subject));
  return known.get(subject);
}
