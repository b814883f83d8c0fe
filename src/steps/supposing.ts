import type { AccountEvent } from '../account/event.js';
import type { Day } from '../calendar/day.js';
import type { Moment } from '../calendar/moment.js';
import { DEFAULT_MINUTE, holdsWeatherPermitting } from '../decide/earliest.js';
import type { Office } from '../decide/office.js';
import { type Ruling, weigh } from '../decide/weigh.js';
import type { Dossier } from '../facts/dossier.js';
import { Situation } from '../facts/situation.js';
import { Ledger } from '../ledger/ledger.js';
import { inLedgerOrder } from '../ledger/order.js';
import type { Rule } from '../packs/rule.js';

/** After this, what is to be done waits for the next office day. */
const CLOSE_OF_BUSINESS = 17 * 60;

/** Puts one question to an account as it would stand if more events were recorded. */
export class Supposing {
  /** The account as it stands, without any event that is dated later. */
  readonly asItStands: Dossier;
  readonly today: Day;
  /** The first day on which anything more can be done. */
  readonly firstDay: Day;
  private readonly past: readonly AccountEvent[];
  private readonly todays: readonly AccountEvent[];

  constructor(
    readonly office: Office,
    readonly start: Situation,
  ) {
    const { ledger, position, day, minute = DEFAULT_MINUTE } = start;
    const events = ledger.entries.slice(0, position).map(({ event }) => event);
    const dayStart = ledger.positionAfter(day - 1);
    this.today = day;
    this.firstDay = minute < CLOSE_OF_BUSINESS ? day : day + 1;
    this.past = events.slice(0, dayStart);
    this.todays = events.slice(dayStart);
    this.asItStands = position === ledger.entries.length ? start.dossier : this.with([], start.dossier);
  }

  /** What was worked out about the entries that it shares with `like` is not worked out again. */
  with(added: readonly AccountEvent[], like: Dossier): Dossier {
    const { vocabulary } = this.office.utility;
    const recent = [...this.todays, ...added];
    const events = [...this.past, ...(recent.length > 1 ? inLedgerOrder(recent, vocabulary) : recent)];
    let sharedEntries = this.past.length;
    while (sharedEntries < events.length && events[sharedEntries] === like.ledger.entries[sharedEntries]?.event)
      sharedEntries += 1;
    return like.variant(new Ledger(events, vocabulary), sharedEntries);
  }

  /** The moment at which a day is tried. */
  momentOn(day: Day): Moment {
    const asked = day === this.today ? (this.start.minute ?? 0) : 0;
    return { day, minute: Math.max(asked, DEFAULT_MINUTE) };
  }

  at(dossier: Dossier, { day, minute }: Moment): Situation {
    return new Situation(dossier, this.start.question, day, minute, dossier.ledger.entries.length);
  }

  on(dossier: Dossier, day: Day): Situation {
    return this.at(dossier, this.momentOn(day));
  }

  /** Weather permitting. Giving the situation's `day` leaves its `steadyThrough` to the rules. */
  ruling(situation: Situation, day: Day = situation.day): Ruling {
    const docket = this.office.docket(situation.question.action, day);
    return weigh(docket, situation, holdsWeatherPermitting);
  }

  officeDayFrom(first: Day): Day {
    let day = first;
    while (!this.office.calendar.isOfficeDay(day)) day += 1;
    return day;
  }
}

/** Whether a prohibition holds or may hold on a day on which it is in force, weather permitting. */
export function standsInTheWay(rule: Rule, situation: Situation): boolean {
  const inForce = situation.isAfter(rule.from - 1) && !situation.isAfter(rule.to);
  return inForce && holdsWeatherPermitting(rule, situation) !== false;
}
