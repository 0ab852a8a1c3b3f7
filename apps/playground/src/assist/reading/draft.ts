import { isObject } from '@kit/core/internal';

export type Step = string | number;
export type Path = readonly Step[];

/** No data file may nest more deeply. */
export const MAX_DEPTH = 256;

/** What an object or a list holds at a key, itself or through YAML's `<<`. */
export function memberOf(value: unknown, step: Step): unknown {
  if (Array.isArray(value)) return typeof step === 'number' ? value[step] : undefined;
  if (!isObject(value)) return undefined;
  const holder = [value, value['<<']].flat().find((each) => isObject(each) && Object.hasOwn(each, step));
  return (holder as Record<Step, unknown> | undefined)?.[step];
}

/** As much of a document as can be read. A key whose value is not there yet holds `undefined`. */
export class Draft {
  private readonly top: Record<Step, unknown> = {};

  get(path: Path): unknown {
    return path.reduce(memberOf, this.top.root);
  }

  /** Makes the objects and lists on the way. They have no prototype, so any key is an ordinary one. */
  set(path: Path, value: unknown): void {
    let holder = this.top;
    let key: Step = 'root';
    for (const step of path) {
      if (typeof step === 'number' && !Array.isArray(holder[key])) holder[key] = [];
      if (typeof step === 'string' && !isObject(holder[key])) holder[key] = Object.create(null);
      holder = holder[key] as Record<Step, unknown>;
      key = step;
    }
    holder[key] = value;
  }

  /** Makes sure that there is an object at a path. */
  open(path: Path): void {
    if (!isObject(this.get(path))) this.set(path, Object.create(null));
  }
}
