import { expect } from 'chai';
import { Situation } from '../../src/facts/situation.js';
import { valueIn } from '../../src/facts/term.js';
import { inquiryFrom } from '../../src/import/question.js';
import { rulebook, shippedScenarios } from '../support/shipped.js';

const outcomeOf = (rule, situation) => [rule.condition, rule.amount].map((term) => term && valueIn(situation, term));

describe('a value kept from an earlier moment', () => {
  it('is always what working it out afresh would give', () => {
    const scenarios = shippedScenarios().filter((scenario, index) => index % 9 === 0 && !scenario.replay);
    let compared = 0;
    for (const { account, question } of scenarios) {
      const inquiry = inquiryFrom(account, question, rulebook);
      const office = inquiry.checker.office(inquiry.account.utility);
      const dossier = office.open(inquiry.account);
      const { entries } = dossier.ledger;
      const today = inquiry.request.at.day;
      const moments = [
        ...entries.slice(-8).map((entry) => [entry.day, entry.index]),
        ...[0, 1, 2, 15, 31, 95, 370].map((ahead) => [today + ahead, dossier.ledger.positionAfter(today + ahead)]),
      ];
      const rules = office.utility.rulesFor(question.action);
      const asked = { action: question.action, reason: question.reason ?? 'nonpayment', replay: compared % 2 === 0 };
      const [kept, fresh] = [() => dossier, () => dossier.afresh()].map((dossierFor) =>
        moments.map(([day, position], i) => {
          const situation = new Situation(dossierFor(), asked, day, i % 2 ? 600 : 1140, position);
          return JSON.stringify(
            rules.map((rule) => outcomeOf(rule, situation)),
            (_, value) => (typeof value === 'bigint' ? String(value) : value),
          );
        }),
      );
      expect(kept).to.deep.equal(fresh);
      compared += 1;
    }
    expect(compared).to.be.above(100);
  });
});
