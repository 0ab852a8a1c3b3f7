import * as core from '@kit/core/internal';
import type { DateBoundOptions, DateUnit, Message, MessageOption, Moment } from '@kit/core/internal';
import { Chain, checked } from './chain.js';

/** A chain for dates. Days, months and years are UTC's, and `'now'` is read at each validation. */
export class DateChain<Input = Date> extends Chain<Date, Input> {
  /** On or after the moment. */
  min(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): this {
    return checked(this, core.minDate(moment, options, message));
  }

  /** On or before the moment. */
  max(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): this {
    return checked(this, core.maxDate(moment, options, message));
  }

  /** Before the moment. `before('now', { distance: 18, unit: 'year' })` takes the birth date of an adult. */
  before(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): this {
    return checked(this, core.before(moment, options, message));
  }

  /** After the moment. `after('now', { unit: 'day' })` takes tomorrow and later. */
  after(moment: Moment, options?: Message | DateBoundOptions, message?: MessageOption): this {
    return checked(this, core.after(moment, options, message));
  }

  /** Before now. */
  past(message?: MessageOption): this {
    return this.before('now', message);
  }

  /** After now. */
  future(message?: MessageOption): this {
    return this.after('now', message);
  }

  /** No further from now than this, on either side. */
  within(distance: number, unit: DateUnit, message?: MessageOption): this {
    return checked(this, core.within(distance, unit, message));
  }
}

/** A valid `Date`. For text, see `string().toDate()`. */
export function date(message?: MessageOption): DateChain {
  return new DateChain(new core.TypeNode(core.DATE, message));
}
