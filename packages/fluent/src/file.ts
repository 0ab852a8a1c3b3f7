import * as core from '@kit/core/internal';
import type { FileValue, MessageOption } from '@kit/core/internal';
import { Chain, checked } from './chain.js';

/** A chain for files. */
export class FileChain extends Chain<FileValue> {
  /** At least this many bytes. */
  min(bytes: number, message?: MessageOption): this {
    return checked(this, core.minBytes(bytes, message));
  }

  /** At most this many bytes. */
  max(bytes: number, message?: MessageOption): this {
    return checked(this, core.maxBytes(bytes, message));
  }

  /** Declares one of these media types, such as `'application/pdf'` or `'image/*'`. The content is not read. */
  mime(types: string | readonly string[], message?: MessageOption): this {
    return checked(this, core.mime(types, message));
  }
}

/** A `File` or a `Blob`, passed on as it is. */
export function file(message?: MessageOption): FileChain {
  return new FileChain(new core.TypeNode(core.FILE, message));
}
